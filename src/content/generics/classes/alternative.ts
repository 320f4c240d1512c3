export class Locker<Parcel> {
  static each = <T>(items: T[]) => Array.from(items, (item) => new Locker<T>(item));

  #history: Parcel[];

  constructor(first: Parcel) {
    this.#history = [first];
  }

  swap(next: Parcel) {
    this.#history.unshift(next);
    return this.#history[1];
  }
}

// @answer written from the task alone
export class Locker<T> {
  #item: T;

  constructor(first: T) {
    this.#item = first;
  }

  static each = <Item>(items: Item[]) => items.map((item) => new Locker(item));

  swap(next: T) {
    const old = this.#item;
    this.#item = next;
    return old;
  }
}
