const ZONES = [
  { name: 'Chiyoda', fee: 0 },
  { name: 'Minato', fee: 300 },
];

export function feeFor(ward: null | string) {
  for (const zone of ZONES) {
    if (zone.name === ward) return zone.fee;
  }
  return typeof ward === 'string' ? 800 : 0;
}

// @answer written from the task alone
const ZONES = [
  { name: 'Chiyoda', fee: 0 },
  { name: 'Minato', fee: 300 },
] as const;

export function feeFor(ward: null | string) {
  if (ward === null) return 0;
  const zone = ZONES.find(({ name }) => name === ward);
  if (!zone) return 800;
  return zone.fee;
}
