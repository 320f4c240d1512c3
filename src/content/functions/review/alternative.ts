// @answer written another way
interface Single {
  readonly yen: number;
}
interface Combo {
  readonly parts: readonly Item[];
}
export type Item = Single | Combo;

interface Till {
  ring(item: Item): number;
  ring(items: readonly Item[]): number[];
  takings(): number;
}

const sum = (amounts: number[]) => amounts.reduce((a, b) => a + b, 0);
const net = (item: Item): number => ('parts' in item ? sum(item.parts.map(net)) : item.yen);

export const createTill = (settings?: {
  taxPercent?: number;
  onSale?(yen: number, nth: number): void;
}): Till => {
  const own = { ...settings };
  const charged: number[] = [];
  function ring(item: Item): number;
  function ring(items: readonly Item[]): number[];
  function ring(sold: Item | readonly Item[]) {
    if ('length' in sold) return sold.map((item) => ring(item));
    const yen = Math.floor(net(sold) * (1 + (own.taxPercent ?? 8) / 100));
    charged.push(yen);
    own.onSale?.(yen, charged.length);
    return yen;
  }
  return { ring, takings: () => sum(charged) };
};

// @answer written from the task alone
export type Item = { yen: number } | { parts: Item[] };

const price = (item: Item): number =>
  'yen' in item ? item.yen : item.parts.map(price).reduce((a, b) => a + b, 0);

export function createTill(settings?: {
  taxPercent?: number;
  onSale?(amount: number, sale: number): void;
}) {
  const { taxPercent = 8, onSale } = settings ?? {};
  const sales: number[] = [];

  function ring(items: Item[]): number[];
  function ring(item: Item): number;
  function ring(what: Item | Item[]): number | number[] {
    if (Array.isArray(what)) return what.map((item) => ring(item));
    const amount = price(what) + Math.floor((price(what) * taxPercent) / 100);
    sales.push(amount);
    onSale?.(amount, sales.length);
    return amount;
  }

  return { ring, takings: () => sales.reduce((a, b) => a + b, 0) };
}
