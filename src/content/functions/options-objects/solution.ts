export interface QuoteOptions {
  yenEach?: number;
  deliveryYen?: number;
  pickup?: boolean;
}

export function quote(
  guests: number,
  {
    yenEach = 980,
    deliveryYen = 500,
    pickup = false,
  }: QuoteOptions = {},
): number {
  return guests * yenEach + (pickup ? 0 : deliveryYen);
}
