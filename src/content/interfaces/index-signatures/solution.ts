export interface Tally {
  [dish: string]: number | undefined;
}

export function tally(dishes: string[]): Tally {
  const counts: Tally = {};
  for (const dish of dishes) {
    counts[dish] = (counts[dish] ?? 0) + 1;
  }
  return counts;
}
