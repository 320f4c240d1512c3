export interface Step {
  (yen: number): number;
}

export const delivery = (yen: number, fee?: number) => yen + (fee ?? 300);

export const total = (start: number, ...steps: readonly Step[]) =>
  steps.reduce((yen, step) => step(yen), start);
