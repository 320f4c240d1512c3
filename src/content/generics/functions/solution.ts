export function intoCrates<T>(
  items: readonly T[],
  size: number,
): T[][] {
  const crates: T[][] = [];
  for (let start = 0; start < items.length; start += size) {
    crates.push(items.slice(start, start + size));
  }
  return crates;
}
