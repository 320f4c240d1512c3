// @answer lets in a `price` that returns text
type Constructor<T = {}> = new (...args: any[]) => T;
interface Priced {
  price(): unknown;
}
export function GiftWrapped<TBase extends Constructor<Priced>>(Base: TBase) {
  return class extends Base {
    ribbon = 'red';
    price(): number {
      return Number(super.price()) + 200;
    }
  };
}

// @answer is not generic, so the members of the base are lost
type Priced = new (...args: any[]) => { price(): number };

export function GiftWrapped(base: Priced) {
  return class extends base {
    ribbon = 'red';

    override price(): number {
      return super.price() + 200;
    }
  };
}

// @answer makes `price` optional
type Priced = new (...args: any[]) => object;

export function GiftWrapped<Base extends Priced>(base: Base) {
  return class extends base {
    ribbon = 'red';

    price(): number {
      return (base.prototype as { price(): number }).price.call(this) + 200;
    }
  };
}

// @answer charges a fixed price
type Priced = new (...args: any[]) => { price(): number };

export function GiftWrapped<Base extends Priced>(base: Base) {
  return class extends base {
    ribbon = 'red';

    override price(): number {
      return 1400;
    }
  };
}
