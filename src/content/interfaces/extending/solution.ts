export interface Dish {
  name: string;
  kind: 'raw' | 'cooked';
}

export interface Chilled {
  maxCelsius: number;
}

export interface Sashimi extends Dish, Chilled {
  kind: 'raw';
  slices: number;
}

export function sticker(sashimi: Sashimi): string {
  const { name, slices, maxCelsius } = sashimi;
  return `${name}, ${slices} slices, max ${maxCelsius}C`;
}
