export function platters(guests: number | number[]): number | number[] {
  if (Array.isArray(guests)) return [];
  return Math.ceil(guests / 6);
}
