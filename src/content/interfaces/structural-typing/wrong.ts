// @answer makes the limit exclusive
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
  return total < 8000;
}

// @answer makes `grams` optional, and asserts that it is there
export class Bento {
  #recipe = 'house';
  grams = 450;
}

interface Weighed {
  grams?: number;
}

export function fitsOnBicycle(load: Weighed[]): boolean {
  let total = 0;
  for (const item of load) total += item.grams!;
  return total <= 8000;
}

// @answer drops the private member of `Bento`
export class Bento {
  grams = 450;
}

export function fitsOnBicycle(load: Bento[]): boolean {
  let total = 0;
  for (const item of load) total += item.grams;
  return total <= 8000;
}

// @answer weighs only the last item
export class Bento {
  #recipe = 'house';
  grams = 450;
}

interface Weighed {
  grams: number;
}

export function fitsOnBicycle(load: Weighed[]): boolean {
  let total = 0;
  for (const item of load) total = item.grams;
  return total <= 8000;
}
