export function platters(guests: number): number;
export function platters(guests: number[]): number[];
export function platters(guests: number | number[]): number | number[] {
  if (Array.isArray(guests)) {
    return guests.map((party) => platters(party));
  }
  return Math.ceil(guests / 6);
}
