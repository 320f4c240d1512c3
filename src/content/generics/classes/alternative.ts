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
