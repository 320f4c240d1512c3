interface PricedClass {
  new (...args: any[]): { price(): number };
}

export const GiftWrapped = <T extends PricedClass>(Parent: T) => {
  class Gift extends Parent {
    ribbon: string;

    constructor(...args: any[]) {
      super(...args);
      this.ribbon = 'red';
    }

    override price() {
      return 200 + super.price();
    }
  }
  return Gift;
};

// @answer written from the task alone
interface Priced {
  price(): number;
}

export const GiftWrapped = <Base extends { new (...args: any[]): Priced }>(base: Base) => {
  class Wrapped extends base {
    readonly ribbon: string = 'red';

    price() {
      return super.price() + 200;
    }
  }
  return Wrapped;
};

// @answer has a read-only ribbon
type Priced = new (...args: any[]) => { price(): number };

export function GiftWrapped<Base extends Priced>(base: Base) {
  return class extends base {
    readonly ribbon = 'red';

    override price(): number {
      return super.price() + 200;
    }
  };
}
