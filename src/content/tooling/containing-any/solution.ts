function read(text: string, key: string): unknown {
  try {
    const saved: unknown = JSON.parse(text);
    if (typeof saved !== 'object' || saved === null) return undefined;
    return Reflect.get(saved, key);
  } catch {
    return undefined;
  }
}

export function savedGuests(text: string): number {
  const guests = read(text, 'guests');
  if (typeof guests !== 'number') return 1;
  return Number.isInteger(guests) ? Math.max(guests, 1) : 1;
}

export function savedWards(text: string): string[] {
  const wards = read(text, 'wards');
  if (!Array.isArray(wards)) return [];
  return wards.filter((ward: unknown) => typeof ward === 'string');
}
