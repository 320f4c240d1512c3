export const quote: (name: string, count: number, byVan: boolean) => string = (
  name,
  count,
  byVan,
) => {
  let yen = count * 980;
  if (byVan) yen += 300;
  return name + ': ' + yen + ' yen';
};

// @answer written from the task alone
export const quote = (dish: string, guests: number, delivered: true | false) =>
  dish + ': ' + (guests * 980 + (delivered ? 300 : 0)) + ' yen';
