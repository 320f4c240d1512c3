// @answer shares the numbers between tills
export type Item = { yen: number } | { parts: Item[] };

let sales = 0;
let total = 0;

interface Settings {
  taxPercent?: number;
  onSale?: (amount: number, saleNumber: number) => void;
}

function priceOf(item: Item): number {
  if ('yen' in item) return item.yen;
  return item.parts.reduce((sum, part) => sum + priceOf(part), 0);
}

export function createTill({ taxPercent = 8, onSale }: Settings = {}) {
  function sell(item: Item): number {
    const amount = Math.floor((priceOf(item) * (100 + taxPercent)) / 100);
    sales += 1;
    total += amount;
    onSale?.(amount, sales);
    return amount;
  }

  function ring(item: Item): number;
  function ring(items: Item[]): number[];
  function ring(sold: Item | Item[]): number | number[] {
    return Array.isArray(sold) ? sold.map(sell) : sell(sold);
  }

  return { ring, takings: () => total };
}

// @answer leaves the caller with a union
export type Item = { yen: number } | { parts: Item[] };

interface Settings {
  taxPercent?: number;
  onSale?: (amount: number, saleNumber: number) => void;
}

function priceOf(item: Item): number {
  if ('yen' in item) return item.yen;
  return item.parts.reduce((sum, part) => sum + priceOf(part), 0);
}

export function createTill({ taxPercent = 8, onSale }: Settings = {}) {
  let sales = 0;
  let total = 0;

  function sell(item: Item): number {
    const amount = Math.floor((priceOf(item) * (100 + taxPercent)) / 100);
    sales += 1;
    total += amount;
    onSale?.(amount, sales);
    return amount;
  }

  function ring(sold: Item | Item[]): number | number[] {
    return Array.isArray(sold) ? sold.map(sell) : sell(sold);
  }

  return { ring, takings: () => total };
}

// @answer rounds to the nearest yen
export type Item = { yen: number } | { parts: Item[] };

interface Settings {
  taxPercent?: number;
  onSale?: (amount: number, saleNumber: number) => void;
}

function priceOf(item: Item): number {
  if ('yen' in item) return item.yen;
  return item.parts.reduce((sum, part) => sum + priceOf(part), 0);
}

export function createTill({ taxPercent = 8, onSale }: Settings = {}) {
  let sales = 0;
  let total = 0;

  function sell(item: Item): number {
    const amount = Math.round((priceOf(item) * (100 + taxPercent)) / 100);
    sales += 1;
    total += amount;
    onSale?.(amount, sales);
    return amount;
  }

  function ring(item: Item): number;
  function ring(items: Item[]): number[];
  function ring(sold: Item | Item[]): number | number[] {
    return Array.isArray(sold) ? sold.map(sell) : sell(sold);
  }

  return { ring, takings: () => total };
}

// @answer calls onSale before the sale is counted
export type Item = { yen: number } | { parts: Item[] };

interface Settings {
  taxPercent?: number;
  onSale?: (amount: number, saleNumber: number) => void;
}

function priceOf(item: Item): number {
  if ('yen' in item) return item.yen;
  return item.parts.reduce((sum, part) => sum + priceOf(part), 0);
}

export function createTill({ taxPercent = 8, onSale }: Settings = {}) {
  let sales = 0;
  let total = 0;

  function sell(item: Item): number {
    const amount = Math.floor((priceOf(item) * (100 + taxPercent)) / 100);
    sales += 1;
    onSale?.(amount, sales);
    total += amount;
    return amount;
  }

  function ring(item: Item): number;
  function ring(items: Item[]): number[];
  function ring(sold: Item | Item[]): number | number[] {
    return Array.isArray(sold) ? sold.map(sell) : sell(sold);
  }

  return { ring, takings: () => total };
}
