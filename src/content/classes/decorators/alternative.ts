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
