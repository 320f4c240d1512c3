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
