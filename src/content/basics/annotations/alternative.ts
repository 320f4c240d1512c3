export const quote: (name: string, count: number, byVan: boolean) => string = (
  name,
  count,
  byVan,
) => {
  let yen = count * 980;
  if (byVan) yen += 300;
  return name + ': ' + yen + ' yen';
};
