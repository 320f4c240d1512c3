export const Size = {
  Regular: 'regular',
  Large: 'large',
} as const;

export type Size = (typeof Size)[keyof typeof Size];

export class Bento {
  readonly title: string;
  size: Size;

  constructor(title: string, size: Size = Size.Regular) {
    this.title = title;
    this.size = size;
  }

  get yen(): number {
    return this.size === Size.Large ? 1200 : 980;
  }
}

// @filename: tsconfig.json
{ "compilerOptions": { "erasableSyntaxOnly": true } }
