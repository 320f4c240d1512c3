export const whereEquals = <Row extends object, Name extends keyof Row>(
  rows: Row[],
  name: Name,
  wanted: Row[Name],
) => {
  const found: Row[] = [];
  for (const row of rows) if (Object.is(row[name], wanted)) found.push(row);
  return found;
};
