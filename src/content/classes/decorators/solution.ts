export function atLeast(minimum: number) {
  return <This, Args extends unknown[]>(
    method: (this: This, ...args: Args) => number,
    _context: ClassMethodDecoratorContext,
  ) =>
    function (this: This, ...args: Args): number {
      return Math.max(minimum, method.apply(this, args));
    };
}
