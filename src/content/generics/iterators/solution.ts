export function* take<T>(
  items: Iterable<T>,
  count: number,
): Generator<T, void> {
  if (count <= 0) return;
  let taken = 0;
  for (const item of items) {
    yield item;
    taken++;
    if (taken >= count) return;
  }
}
