interface Stock {
  name: string;
  grams: number;
}

export class Fridge<T extends Stock> {
  #items: T[] = [];

  constructor(readonly limit: number) {}

  get grams(): number {
    return this.#items.reduce((sum, item) => sum + item.grams, 0);
  }

  put(item: T): this {
    if (this.grams + item.grams > this.limit) {
      throw new RangeError('The fridge is full');
    }
    this.#items.push(item);
    return this;
  }

  take(name: string): T | undefined {
    const index = this.#items.findIndex((item) => item.name === name);
    if (index === -1) return undefined;
    return this.#items.splice(index, 1)[0];
  }
}

export class LoggedFridge<T extends Stock> extends Fridge<T> {
  #moves: string[] = [];

  override put(item: T): this {
    super.put(item);
    this.#moves.push(`in ${item.name}`);
    return this;
  }

  override take(name: string): T | undefined {
    const item = super.take(name);
    if (item) this.#moves.push(`out ${name}`);
    return item;
  }

  history(): string {
    return this.#moves.join(', ');
  }
}
