// @answer takes a fee of 0 for a missing one
const ZONES = [
  { name: 'Chiyoda', fee: 0 },
  { name: 'Minato', fee: 300 },
];

export function feeFor(ward: string | null): number {
  if (ward === null) return 0;
  const zone = ZONES.find(({ name }) => name === ward);
  return zone?.fee || 800;
}

// @answer takes the empty string for `null`
const ZONES = [
  { name: 'Chiyoda', fee: 0 },
  { name: 'Minato', fee: 300 },
];

export function feeFor(ward: string | null): number {
  if (!ward) return 0;
  const zone = ZONES.find(({ name }) => name === ward);
  return zone?.fee ?? 800;
}

// @answer allows `undefined` too
const ZONES = [
  { name: 'Chiyoda', fee: 0 },
  { name: 'Minato', fee: 300 },
];

export function feeFor(ward: string | null | undefined): number {
  if (ward == null) return 0;
  const zone = ZONES.find(({ name }) => name === ward);
  return zone?.fee ?? 800;
}

// @answer keeps the `!`
const ZONES = [
  { name: 'Chiyoda', fee: 0 },
  { name: 'Minato', fee: 300 },
];
export function feeFor(ward: string | null): number {
  if (ward === null) return 0;
  const zone = ZONES.find(({ name }) => name === ward);
  return zone ? zone!.fee : 800;
}
