function count(parties: readonly number[]): number[];
function count(party: number): number;
function count(input: number | readonly number[]) {
  const answers = [input].flat().map((guests) => Math.ceil(guests / 6));
  return typeof input === 'number' ? answers[0] : answers;
}

export { count as platters };

// @answer written from the task alone
export function platters<T extends number | readonly number[]>(
  guests: T,
): T extends number ? number : number[];
export function platters(guests: number | readonly number[]) {
  return typeof guests === 'number'
    ? Math.ceil(guests / 6)
    : guests.map((party) => Math.ceil(party / 6));
}
