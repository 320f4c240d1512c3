// @answer refuses readonly arrays
export function intoCrates<T>(items: T[], size: number): T[][] {
  const crates: T[][] = [];
  for (let start = 0; start < items.length; start += size) {
    crates.push(items.slice(start, start + size));
  }
  return crates;
}

// @answer takes only strings and numbers
export function intoCrates<T extends string | number>(items: readonly T[], size: number): T[][] {
  const crates: T[][] = [];
  for (let start = 0; start < items.length; start += size) {
    crates.push(items.slice(start, start + size));
  }
  return crates;
}

// @answer adds an empty crate
export function intoCrates<T>(items: readonly T[], size: number): T[][] {
  const crates: T[][] = [];
  for (let start = 0; start <= items.length; start += size) {
    crates.push(items.slice(start, start + size));
  }
  return crates;
}

// @answer empties the list
export function intoCrates<T>(items: readonly T[], size: number): T[][] {
  const crates: T[][] = [];
  while (items.length > 0) crates.push((items as T[]).splice(0, size));
  return crates;
}
