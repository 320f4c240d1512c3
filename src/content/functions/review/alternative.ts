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
