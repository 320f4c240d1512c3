interface PricedClass {
  readonly className: string;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- a mixin's base must be declared this way
  new (...args: any[]): { price(): number };
}

/** Adds a cool box, and its fee, to any class that has a price. */
export function Chilled<Base extends PricedClass>(base: Base): Base {
  return class extends base {
    static override readonly className = `Chilled(${base.className})`;

    readonly coolerFee = 800;

    override price(): number {
      return super.price() + this.coolerFee;
    }
  };
}
