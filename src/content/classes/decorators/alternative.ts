type Charge = (...args: never[]) => number;

export const atLeast = (floor: number) =>
  function decorate<Method extends Charge>(method: Method, _context: DecoratorContext): Method {
    return new Proxy(method, {
      apply(target, self, args) {
        const yen = Number(Reflect.apply(target, self, args));
        return yen < floor ? floor : yen;
      },
    });
  };

// @answer written from the task alone
export function atLeast(minimum: number) {
  return <Method extends (...args: any[]) => number>(
    method: Method,
    _context: ClassMethodDecoratorContext,
  ) =>
    function (this: unknown, ...args: Parameters<Method>) {
      return Math.max(minimum, method.apply(this, args));
    } as Method;
}

// @answer has `any[]` as a constraint
export function atLeast(minimum: number) {
  return function <This, Args extends any[]>(
    method: (this: This, ...args: Args) => number,
    context: ClassMethodDecoratorContext,
  ) {
    return function (this: This, ...args: Args) {
      return Math.max(minimum, method.call(this, ...args));
    };
  };
}
