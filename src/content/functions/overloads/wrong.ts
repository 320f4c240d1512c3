// @answer has no overloads
export function platters(guests: number | number[]): number | number[] {
  if (Array.isArray(guests)) {
    return guests.map((party) => Math.ceil(party / 6));
  }
  return Math.ceil(guests / 6);
}

// @answer forgets to round for an array
export function platters(guests: number): number;
export function platters(guests: number[]): number[];
export function platters(guests: number | number[]): number | number[] {
  if (Array.isArray(guests)) {
    return guests.map((party) => party / 6);
  }
  return Math.ceil(guests / 6);
}

// @answer adds a platter when the guests divide evenly
export function platters(guests: number): number;
export function platters(guests: number[]): number[];
export function platters(guests: number | number[]): number | number[] {
  if (Array.isArray(guests)) {
    return guests.map((party) => platters(party));
  }
  return Math.floor(guests / 6) + 1;
}

// @answer promises the very number that it was given
export function platters<T extends number>(guests: T): T;
export function platters(guests: number[]): number[];
export function platters(guests: number | number[]): number | number[] {
  if (Array.isArray(guests)) {
    return guests.map((party) => platters(party));
  }
  return Math.ceil(guests / 6);
}
