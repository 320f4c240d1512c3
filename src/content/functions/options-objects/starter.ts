export type QuoteOptions = unknown;

export function quote(
  guests: number,
  yenEach: number,
  deliveryYen: number,
  pickup: boolean,
): number {
  return guests * yenEach + (pickup ? 0 : deliveryYen);
}
