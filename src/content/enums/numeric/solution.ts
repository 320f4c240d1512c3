export enum Spice {
  Mild = 1,
  Medium,
  Hot,
  Fiery = 9,
}

export function spiceName(code: number): string {
  return Spice[code] ?? 'Unknown';
}
