export function* take<Item>(items: Iterable<Item>, count: number) {
  const iterator = items[Symbol.iterator]();
  for (let left = count; left > 0; left--) {
    const step = iterator.next();
    if (step.done) break;
    yield step.value;
  }
}

// @answer written from the task alone
export function* take<T>(items: Iterable<T>, count: number): IterableIterator<T> {
  const iterator = items[Symbol.iterator]();
  for (let left = count; left > 0; left--) {
    const step = iterator.next();
    if (step.done) break;
    yield step.value as T;
  }
}
