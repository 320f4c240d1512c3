export interface Step {
  (yen: number): number;
}

export const delivery = (yen: number, fee?: number) => yen + (fee ?? 300);

export const total = (start: number, ...steps: readonly Step[]) =>
  steps.reduce((yen, step) => step(yen), start);

// @answer written from the task alone
export interface Step {
  (yen: number): number;
}

export const delivery = (subtotal: number, fee?: number) => subtotal + (fee ?? 300);

export function total(start: number, ...steps: readonly Step[]) {
  for (const step of steps) start = step(start);
  return start;
}
