/** Takes a subtotal in yen, and gives the next one. */
export type Step = (subtotal: number) => number;

export function percentOff(percent: number): Step {
  return (subtotal) =>
    subtotal - Math.floor((subtotal * percent) / 100);
}

export function coupon(yen: number): Step {
  return (subtotal) => Math.max(0, subtotal - yen);
}

export function delivery(fee: number, freeFrom = 10_000): Step {
  return (subtotal) =>
    subtotal < freeFrom ? subtotal + fee : subtotal;
}

export const tax: Step = (subtotal) =>
  Math.floor((subtotal * 108) / 100);

/** The subtotal after each step. */
export function run(start: number, ...steps: Step[]): number[] {
  const [first, ...rest] = steps;
  if (!first) return [];
  const next = first(start);
  return [next, ...run(next, ...rest)];
}
