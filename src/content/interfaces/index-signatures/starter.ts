export interface Tally {
  soba: number;
  salmon: number;
}

export function tally(dishes: string[]): Tally {
  return { soba: 0, salmon: 0 };
}
