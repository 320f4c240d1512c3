// @example const
const plain = <T>(route: T) => route;
const exact = <const T>(route: T) => route;

const wide = plain({ stops: ['Chuo', 'Koto'] });
//    ^? const wide: { stops: string[]; }
const kept = exact({ stops: ['Chuo', 'Koto'] });
//    ^? const kept: { readonly stops: readonly ["Chuo", "Koto"]; }

// @example too-late
const exact = <const T>(route: T) => route;

const stops = ['Chuo', 'Koto'];
const route = exact(stops);
//    ^? const route: string[]

// @example too-wide
function field<T extends string>(choices: T[], initial: T) {
  return { choices, value: initial };
}

const { value } = field(['small', 'large'], 'lrage');
//      ^? const value: "small" | "large" | "lrage"

// @example no-infer
function field<T extends string>(
  choices: T[],
  initial: NoInfer<T>,
) {
  return { choices, value: initial };
}

field(['small', 'large'], 'large');
field(['small', 'large'], 'lrage');
// @error 2345 26-33
// @en Argument of type '"lrage"' is not assignable to parameter of type '"small" | "large"'.
// @ja 型 '"lrage"' の引数を型 '"small" | "large"' のパラメーターに割り当てることはできません。
