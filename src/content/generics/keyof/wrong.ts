// @answer accepts any property's value
export function whereEquals<T>(rows: readonly T[], key: keyof T, value: T[keyof T]): T[] {
  return rows.filter((row) => row[key] === value);
}

// @answer compares loosely
export function whereEquals<T, Key extends keyof T>(
  rows: readonly T[],
  key: Key,
  value: T[Key],
): T[] {
  return rows.filter((row) => row[key] == value);
}

// @answer returns only the key that it tested
export function whereEquals<T, Key extends keyof T>(
  rows: readonly T[],
  key: Key,
  value: T[Key],
): Pick<T, Key>[] {
  return rows.filter((row) => row[key] === value);
}

// @answer refuses rows that are interfaces
interface Row {
  [key: string]: unknown;
}
export function whereEquals<T extends Row, K extends keyof T>(
  rows: readonly T[],
  key: K,
  value: T[K],
): T[] {
  return rows.filter((row) => row[key] === value);
}
