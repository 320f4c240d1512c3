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
