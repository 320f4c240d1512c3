const ZONES = [
  { name: 'Chiyoda', fee: 0 },
  { name: 'Minato', fee: 300 },
];

export function feeFor(ward: string): number {
  const zone = ZONES.find(({ name }) => name === ward);
  return zone!.fee;
}
