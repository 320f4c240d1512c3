export interface Page<T> {
  readonly items: readonly T[];
  /** Counted from 1. */
  readonly number: number;
  readonly pageCount: number;
  readonly itemCount: number;
}

/** A list that never changes: each step returns a new one. */
export class Collection<T> {
  private constructor(private readonly items: readonly T[]) {}

  static from<Item>(items: Iterable<Item>): Collection<Item> {
    return new Collection([...items]);
  }

  where(keep: (item: T) => boolean): Collection<T> {
    return new Collection(this.items.filter(keep));
  }

  sortedBy(compare: (a: T, b: T) => number): Collection<T> {
    return new Collection([...this.items].sort(compare));
  }

  /** A page number out of range gives the nearest page. */
  page(wanted: number, size: number): Page<T> {
    const itemCount = this.items.length;
    const pageCount = Math.max(1, Math.ceil(itemCount / size));
    const number = Math.min(Math.max(1, wanted), pageCount);
    const items = this.items.slice((number - 1) * size, number * size);
    return { items, number, pageCount, itemCount };
  }
}
