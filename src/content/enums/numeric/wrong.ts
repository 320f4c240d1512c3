// @answer lets `Fiery` count on from `Hot`
export enum Spice {
  Mild = 1,
  Medium,
  Hot,
  Fiery,
}

export function spiceName(code: number): string {
  return Spice[code] ?? 'Unknown';
}

// @answer takes every code from 1 to 9 for a member
export enum Spice {
  Mild = 1,
  Medium,
  Hot,
  Fiery = 9,
}

export function spiceName(code: number): string {
  return code >= 1 && code <= 9 ? Spice[code] : 'Unknown';
}

// @answer takes a `Spice`, not any number
export enum Spice {
  Mild = 1,
  Medium,
  Hot,
  Fiery = 9,
}

export function spiceName(code: Spice): string {
  return Spice[code] ?? 'Unknown';
}

// @answer adds a member for unknown codes
export enum Spice {
  Unknown,
  Mild = 1,
  Medium,
  Hot,
  Fiery = 9,
}

export function spiceName(code: number): string {
  return Spice[code] ?? 'Unknown';
}
