export class Locker<T> {
  constructor(private item: T) {}

  static each<Item>(items: readonly Item[]): Locker<Item>[] {
    return items.map((item) => new Locker(item));
  }

  swap(next: T): T {
    const previous = this.item;
    this.item = next;
    return previous;
  }
}
