export class Bento {
  #recipe = 'house';
  grams = 450;
}

interface Weighed {
  grams: number;
}

export function fitsOnBicycle(load: Weighed[]): boolean {
  let total = 0;
  for (const item of load) total += item.grams;
  return total <= 8000;
}
