interface Row {
  [key: string]: unknown;
}

export function whereEquals(
  rows: readonly Row[],
  key: string,
  value: unknown,
): Row[] {
  return rows.filter((row) => row[key] === value);
}
