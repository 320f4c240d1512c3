type Priced = new (...args: any[]) => { price(): number };

export function GiftWrapped<Base extends Priced>(base: Base) {
  return class extends base {
    ribbon = 'red';

    override price(): number {
      return super.price() + 200;
    }
  };
}
