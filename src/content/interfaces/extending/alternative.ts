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
