// @example fails
type Tail<Text> = Text extends `${string}${infer Rest}` ? Rest : '';

type AfterDash<Code> = Code extends `-${infer Rest}`
  ? Rest
  : AfterDash<Tail<Code>>;

type Size = AfterDash<'soba'>;
// @error 2589 12-29
// @en Type instantiation is excessively deep and possibly infinite.
// @ja 型のインスタンス化は非常に深く、無限である可能性があります。

// @example fixed
type Tail<Text> = Text extends `${string}${infer Rest}` ? Rest : '';

type AfterDash<Code> = Code extends `-${infer Rest}`
  ? Rest
  : Code extends ''
    ? undefined
    : AfterDash<Tail<Code>>;

type Size = AfterDash<'soba'>;
//   ^? type Size = undefined
