export function whereEquals<T, Key extends keyof T>(
  rows: readonly T[],
  key: Key,
  value: T[Key],
): T[] {
  return rows.filter((row) => row[key] === value);
}
