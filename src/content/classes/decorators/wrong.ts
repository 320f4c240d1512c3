// @answer loses `this`
export function atLeast(minimum: number) {
  return <Args extends unknown[]>(
    method: (...args: Args) => number,
    _context: ClassMethodDecoratorContext,
  ) =>
    function (...args: Args): number {
      return Math.max(minimum, method(...args));
    };
}

// @answer takes the smaller
export function atLeast(minimum: number) {
  return <This, Args extends unknown[]>(
    method: (this: This, ...args: Args) => number,
    _context: ClassMethodDecoratorContext,
  ) =>
    function (this: This, ...args: Args): number {
      return Math.min(minimum, method.apply(this, args));
    };
}

// @answer calls the method twice
export function atLeast(minimum: number) {
  return <This, Args extends unknown[]>(
    method: (this: This, ...args: Args) => number,
    _context: ClassMethodDecoratorContext,
  ) =>
    function (this: This, ...args: Args): number {
      return method.apply(this, args) < minimum ? minimum : method.apply(this, args);
    };
}

// @answer accepts any result, and asserts that it is a number
export function atLeast(minimum: number) {
  return <This, Args extends unknown[], Result>(
    method: (this: This, ...args: Args) => Result,
    _context: ClassMethodDecoratorContext,
  ) =>
    function (this: This, ...args: Args): Result {
      return Math.max(minimum, method.apply(this, args) as number) as Result;
    };
}
