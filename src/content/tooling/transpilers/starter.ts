export enum Size {
  Regular = 'regular',
  Large = 'large',
}

export class Bento {
  constructor(
    readonly title: string,
    public size: Size = Size.Regular,
  ) {}

  get yen(): number {
    return this.size === Size.Large ? 1200 : 980;
  }
}

// @filename: tsconfig.json
{ "compilerOptions": { "erasableSyntaxOnly": true } }
