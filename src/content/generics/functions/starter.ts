export function intoCrates(
  items: readonly string[],
  size: number,
): string[][] {
  const crates: string[][] = [];
  for (let start = 0; start < items.length; start += size) {
    crates.push(items.slice(start, start + size));
  }
  return crates;
}
