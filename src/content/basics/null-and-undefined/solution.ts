const ZONES = [
  { name: 'Chiyoda', fee: 0 },
  { name: 'Minato', fee: 300 },
];

export function feeFor(ward: string | null): number {
  if (ward === null) return 0;
  const zone = ZONES.find(({ name }) => name === ward);
  return zone?.fee ?? 800;
}
