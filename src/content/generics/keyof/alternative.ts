export const whereEquals = <Row extends object, Name extends keyof Row>(
  rows: Row[],
  name: Name,
  wanted: Row[Name],
) => {
  const found: Row[] = [];
  for (const row of rows) if (Object.is(row[name], wanted)) found.push(row);
  return found;
};

// @answer written from the task alone
export const whereEquals = <Row extends object, Key extends keyof Row>(
  rows: readonly Row[],
  key: Key,
  value: Row[Key],
): readonly Row[] => rows.filter((row) => row[key] === value);
