// @answer reads an item when count is 0
export function* take<T>(items: Iterable<T>, count: number): Generator<T, void> {
  let taken = 0;
  for (const item of items) {
    yield item;
    taken++;
    if (taken >= count) return;
  }
}

// @answer reads one item too many
export function* take<T>(items: Iterable<T>, count: number) {
  if (count === 0) return;
  for (const item of items) {
    if (count-- <= 0) return;
    yield item;
  }
}

// @answer takes an undefined item for the end
export function* take<T>(items: Iterable<T>, count: number): Generator<T> {
  const iterator = items[Symbol.iterator]();
  for (let taken = 0; taken < count; taken++) {
    const { value } = iterator.next();
    if (value === undefined) return;
    yield value;
  }
}

// @answer returns an array
export function take<T>(items: Iterable<T>, count: number): T[] {
  const taken: T[] = [];
  if (count <= 0) return taken;
  for (const item of items) {
    if (taken.push(item) >= count) break;
  }
  return taken;
}
