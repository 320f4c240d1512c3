export enum Spice {
  Mild,
  Medium,
  Hot,
}

export function spiceName(code: number): string {
  return String(code);
}
