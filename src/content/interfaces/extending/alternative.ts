export interface Dish {
  name: string;
  kind: 'raw' | 'cooked';
}

export interface Chilled {
  maxCelsius: number;
}

export type Sashimi = Dish & Chilled & { kind: 'raw'; slices: number };

export const sticker = (fish: Sashimi) =>
  [fish.name, fish.slices + ' slices', 'max ' + fish.maxCelsius + 'C'].join(', ');

// @answer written from the task alone
export interface Dish {
  name: string;
  kind: 'raw' | 'cooked';
}

export interface Chilled {
  maxCelsius: number;
}

export type Sashimi = Omit<Dish, 'kind'> &
  Chilled & { readonly kind: 'raw'; readonly slices: number };

export const sticker = ({ name, slices, maxCelsius }: Sashimi) =>
  [name, `${slices} slices`, `max ${maxCelsius}C`].join(', ');
