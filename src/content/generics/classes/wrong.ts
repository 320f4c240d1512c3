// @answer returns the new item
export class Locker<T> {
  constructor(private item: T) {}

  static each<Item>(items: readonly Item[]): Locker<Item>[] {
    return items.map((item) => new Locker(item));
  }

  swap(next: T): T {
    this.item = next;
    return this.item;
  }
}

// @answer `each` loses the type
export class Locker<T> {
  constructor(private item: T) {}

  static each(items: readonly unknown[]): Locker<unknown>[] {
    return items.map((item) => new Locker(item));
  }

  swap(next: T): T {
    const previous = this.item;
    this.item = next;
    return previous;
  }
}

// @answer `each` skips falsy items
export class Locker<T> {
  constructor(private item: T) {}

  static each<Item>(items: readonly Item[]): Locker<Item>[] {
    return items.filter(Boolean).map((item) => new Locker(item));
  }

  swap(next: T): T {
    const previous = this.item;
    this.item = next;
    return previous;
  }
}

// @answer keeps the old item when given null
export class Locker<T> {
  constructor(private item: T) {}

  static each<Item>(items: readonly Item[]): Locker<Item>[] {
    return items.map((item) => new Locker(item));
  }

  swap(next: T): T {
    const previous = this.item;
    this.item = next ?? previous;
    return previous;
  }
}
