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

// @answer written from the task alone
type Food = { name: string; grams: number };

export class Fridge<T extends Food> {
  private contents = new Set<{ item: T }>();
  #limit: number;

  constructor(limit: number) {
    this.#limit = limit;
  }

  get limit() {
    return this.#limit;
  }

  get grams() {
    let total = 0;
    for (const { item } of this.contents) total += item.grams;
    return total;
  }

  put(item: T) {
    if (this.grams + item.grams > this.limit) throw new RangeError('Full');
    this.contents.add({ item });
    return this;
  }

  take(name: string) {
    for (const slot of this.contents) {
      if (slot.item.name !== name) continue;
      this.contents.delete(slot);
      return slot.item;
    }
    return undefined;
  }
}

export class LoggedFridge<T extends Food> extends Fridge<T> {
  #moves: string[] = [];

  override put(item: T) {
    super.put(item);
    this.#moves.push('in ' + item.name);
    return this;
  }

  override take(name: string) {
    const item = super.take(name);
    if (item) this.#moves.push('out ' + name);
    return item;
  }

  history() {
    return this.#moves.join(', ');
  }
}
