export class Bento {
  #recipe = 'house';
  grams = 450;
}

export function fitsOnBicycle(load: Bento[]): boolean {
  let total = 0;
  for (const item of load) total += item.grams;
  return total <= 5000;
}
