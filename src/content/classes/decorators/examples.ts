// @example audited
function audited<This, Args extends unknown[], Result>(
  method: (this: This, ...args: Args) => Result,
  context: ClassMethodDecoratorContext,
) {
  return function (this: This, ...args: Args): Result {
    console.log(`${String(context.name)}(${args.join()})`);
    return method.apply(this, args);
  };
}

class Till {
  total = 5000;

  @audited
  refund(yen: number) {
    return (this.total -= yen);
  }
}

console.log(new Till().refund(980));
// @prints refund(980)
// @prints 4020

// @example misplaced
function rounded(method: () => number, _context: DecoratorContext) {
  return function (this: unknown) {
    return Math.floor(method.call(this));
  };
}

class Bill {
  @rounded
  tax() {
    return 980 * 0.08;
  }

  @rounded
// @error 1241 3-10
// @en Unable to resolve signature of method decorator when called as an expression.
// @en   Argument of type '() => string' is not assignable to parameter of type '() => number'.
// @en     Type 'string' is not assignable to type 'number'.
// @ja 式として呼び出される場合、メソッド デコレーターのシグネチャを解決できません。
// @ja   型 '() => string' の引数を型 '() => number' のパラメーターに割り当てることはできません。
// @ja     型 'string' を型 'number' に割り当てることはできません。
// @error 1270 3-10
// @en Decorator function return type '(this: unknown) => number' is not assignable to type 'void | (() => string)'.
// @en   Type '(this: unknown) => number' is not assignable to type '() => string'.
// @en     Type 'number' is not assignable to type 'string'.
// @ja デコレーター関数の戻り値の型 '(this: unknown) => number' は、型 'void | (() => string)' に割り当てられません。
// @ja   型 '(this: unknown) => number' を型 '() => string' に割り当てることはできません。
// @ja     型 'number' を型 'string' に割り当てることはできません。
  heading() {
    return 'Receipt';
  }
}

console.log(new Bill().tax(), new Bill().heading());
// @prints 78 NaN

// @example factory
function max(limit: number) {
  return <This>(
    field: ClassAccessorDecoratorTarget<This, number>,
    _context: ClassAccessorDecoratorContext,
  ) => ({
    set(this: This, value: number) {
      field.set.call(this, Math.min(value, limit));
    },
  });
}

class Van {
  @max(40) accessor boxes = 0;
}

const van = new Van();
van.boxes = 55;
console.log(van.boxes);
// @prints 40

// @example legacy experimentalDecorators=true
function locked(
  _prototype: object,
  name: string,
  descriptor: PropertyDescriptor,
) {
  descriptor.writable = false;
  console.log(`${name} is locked`);
}

class Till {
  @locked
  refund() {}
}

console.log(Reflect.set(Till.prototype, 'refund', () => {}));
// @prints refund is locked
// @prints false
