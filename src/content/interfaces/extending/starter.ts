export interface Dish {
  name: string;
  kind: 'raw' | 'cooked';
}

export interface Chilled {
  maxCelsius: number;
}

export interface Sashimi {
  name: string;
  kind: string;
}

export function sticker(sashimi: Sashimi): string {
  return sashimi.name;
}
