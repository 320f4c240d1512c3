// @answer keeps a running total and a queue for each name
type Weighed = { readonly name: string; readonly grams: number };

export class Fridge<Item extends Weighed> {
  readonly #queues = new Map<string, Item[]>();
  private total = 0;
  readonly limit: number;
  constructor(limit: number) {
    this.limit = limit;
  }
  get grams() {
    return this.total;
  }
  protected moved(_move: string) {}
  put(item: Item) {
    if (item.grams > this.limit - this.total) throw new RangeError();
    this.#queues.set(item.name, [...(this.#queues.get(item.name) ?? []), item]);
    this.total += item.grams;
    this.moved('in ' + item.name);
    return this;
  }
  take(name: string) {
    const item = this.#queues.get(name)?.shift();
    if (!item) return;
    this.total -= item.grams;
    this.moved('out ' + name);
    return item;
  }
}

export class LoggedFridge<Item extends Weighed> extends Fridge<Item> {
  #log = '';
  protected override moved(move: string) {
    this.#log += this.#log ? ', ' + move : move;
  }
  history = () => this.#log;
}
