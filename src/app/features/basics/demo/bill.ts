export type Line = {
  name: { en: string; ja: string };
  yen: number;
  count: number;
};

export const LINES: Line[] = [
  { name: { en: 'Salmon bento', ja: '鮭弁当' }, yen: 980, count: 4 },
  { name: { en: 'Green tea', ja: '緑茶' }, yen: 180, count: 4 },
];

export function lineTotal(line: Line): number {
  return line.yen * line.count;
}

export type Discount = (yen: number) => number;

export const fullPrice: Discount = (yen) => yen;
export const memberPrice: Discount = (yen) => Math.floor(yen * 0.9);

export function total(lines: Line[], discount: Discount): number {
  let sum = 0;
  for (const line of lines) {
    sum += lineTotal(line);
  }
  return discount(sum);
}
