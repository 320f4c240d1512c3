export type Step = () => number;

export function delivery(subtotal: number, fee: number): number {
  return subtotal + fee;
}

export function total(start: number, step: Step): number {
  return start;
}
