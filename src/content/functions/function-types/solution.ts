export type Step = (subtotal: number) => number;

export function delivery(subtotal: number, fee = 300): number {
  return subtotal + fee;
}

export function total(start: number, ...steps: Step[]): number {
  let subtotal = start;
  for (const step of steps) subtotal = step(subtotal);
  return subtotal;
}
