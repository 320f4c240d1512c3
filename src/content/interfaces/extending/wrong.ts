// @answer copies the member of `Chilled`
export interface Dish {
  name: string;
  kind: 'raw' | 'cooked';
}

export interface Chilled {
  maxCelsius: number;
}

export interface Sashimi extends Dish {
  maxCelsius: number;
  kind: 'raw';
  slices: number;
}

export function sticker(sashimi: Sashimi): string {
  const { name, slices, maxCelsius } = sashimi;
  return `${name}, ${slices} slices, max ${maxCelsius}C`;
}

// @answer does not narrow `kind`
export interface Dish {
  name: string;
  kind: 'raw' | 'cooked';
}

export interface Chilled {
  maxCelsius: number;
}

export interface Sashimi extends Dish, Chilled {
  slices: number;
}

export function sticker(sashimi: Sashimi): string {
  const { name, slices, maxCelsius } = sashimi;
  return `${name}, ${slices} slices, max ${maxCelsius}C`;
}

// @answer puts `slices` in `Dish`
export interface Dish {
  name: string;
  slices: number;
  kind: 'raw' | 'cooked';
}

export interface Chilled {
  maxCelsius: number;
}

export interface Sashimi extends Dish, Chilled {
  kind: 'raw';
}

export function sticker(sashimi: Sashimi): string {
  const { name, slices, maxCelsius } = sashimi;
  return `${name}, ${slices} slices, max ${maxCelsius}C`;
}

// @answer makes `slices` optional
export interface Dish {
  name: string;
  kind: 'raw' | 'cooked';
}

export interface Chilled {
  maxCelsius: number;
}

export interface Sashimi extends Dish, Chilled {
  kind: 'raw';
  slices?: number;
}

export function sticker(sashimi: Sashimi): string {
  const { name, slices, maxCelsius } = sashimi;
  return `${name}, ${slices} slices, max ${maxCelsius}C`;
}
