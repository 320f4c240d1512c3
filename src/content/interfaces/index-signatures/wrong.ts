// @answer says that every dish has a number
export interface Tally {
  [dish: string]: number;
}

export function tally(dishes: string[]): Tally {
  const counts: Tally = {};
  for (const dish of dishes) {
    counts[dish] = (counts[dish] ?? 0) + 1;
  }
  return counts;
}

// @answer keeps the two dishes at zero
export interface Tally {
  [dish: string]: number | undefined;
}

export function tally(dishes: string[]): Tally {
  const counts: Tally = { soba: 0, salmon: 0 };
  for (const dish of dishes) {
    counts[dish] = (counts[dish] ?? 0) + 1;
  }
  return counts;
}

// @answer asserts that the count is there
export interface Tally {
  [dish: string]: number | undefined;
}

export function tally(dishes: string[]): Tally {
  const counts: Tally = {};
  for (const dish of dishes) {
    counts[dish] = counts[dish]! + 1;
  }
  return counts;
}

// @answer shares one tally between calls
export interface Tally {
  [dish: string]: number | undefined;
}

const counts: Tally = {};

export function tally(dishes: string[]): Tally {
  for (const dish of dishes) {
    counts[dish] = (counts[dish] ?? 0) + 1;
  }
  return counts;
}
