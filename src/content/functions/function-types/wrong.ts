// @answer takes a fee of 0 for a missing one
export type Step = (subtotal: number) => number;

export function delivery(subtotal: number, fee?: number): number {
  return subtotal + (fee || 300);
}

export function total(start: number, ...steps: Step[]): number {
  let subtotal = start;
  for (const step of steps) subtotal = step(subtotal);
  return subtotal;
}

// @answer applies every step to the starting number
export type Step = (subtotal: number) => number;

export function delivery(subtotal: number, fee = 300): number {
  return subtotal + fee;
}

export function total(start: number, ...steps: Step[]): number {
  let subtotal = start;
  for (const step of steps) subtotal = step(start);
  return subtotal;
}

// @answer applies the steps backwards
export type Step = (subtotal: number) => number;

export function delivery(subtotal: number, fee = 300): number {
  return subtotal + fee;
}

export function total(start: number, ...steps: Step[]): number {
  let subtotal = start;
  for (const step of steps.toReversed()) subtotal = step(subtotal);
  return subtotal;
}

// @answer lets a step return anything
export type Step = (subtotal: number) => unknown;

export function delivery(subtotal: number, fee = 300): number {
  return subtotal + fee;
}

export function total(start: number, ...steps: Step[]): number {
  let subtotal = start;
  for (const step of steps) subtotal = step(subtotal) as number;
  return subtotal;
}
