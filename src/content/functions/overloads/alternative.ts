function count(parties: readonly number[]): number[];
function count(party: number): number;
function count(input: number | readonly number[]) {
  const answers = [input].flat().map((guests) => Math.ceil(guests / 6));
  return typeof input === 'number' ? answers[0] : answers;
}

export { count as platters };
