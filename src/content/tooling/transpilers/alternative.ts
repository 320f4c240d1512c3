// @answer freezes the object and spells out the union
export const Size = Object.freeze({ Regular: 'regular', Large: 'large' });

export type Size = 'regular' | 'large';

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

// @answer written from the task alone
export const Size = Object.freeze({ Regular: 'regular', Large: 'large' });
export type Size = 'regular' | 'large';

export class Bento {
  readonly title;
  size: Size = Size.Regular;

  constructor(title: string, size?: Size) {
    this.title = title;
    if (size) this.size = size;
  }

  get yen(): number {
    return this.size === Size.Large ? 1200 : 980;
  }
}

// @filename: tsconfig.json
{ "compilerOptions": { "erasableSyntaxOnly": true } }
