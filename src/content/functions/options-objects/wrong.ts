// @answer requires the object
export interface QuoteOptions {
  yenEach?: number;
  deliveryYen?: number;
  pickup?: boolean;
}

export function quote(
  guests: number,
  { yenEach = 980, deliveryYen = 500, pickup = false }: QuoteOptions,
): number {
  return guests * yenEach + (pickup ? 0 : deliveryYen);
}

// @answer takes 0 for a missing option
export interface QuoteOptions {
  yenEach?: number;
  deliveryYen?: number;
  pickup?: boolean;
}

export function quote(
  guests: number,
  { yenEach = 980, deliveryYen, pickup = false }: QuoteOptions = {},
): number {
  return guests * yenEach + (pickup ? 0 : deliveryYen || 500);
}

// @answer spreads over the defaults
export interface QuoteOptions {
  yenEach?: number;
  deliveryYen?: number;
  pickup?: boolean;
}

export function quote(guests: number, options: QuoteOptions = {}): number {
  const { yenEach, deliveryYen, pickup } = {
    yenEach: 980,
    deliveryYen: 500,
    pickup: false,
    ...options,
  };
  return guests * yenEach + (pickup ? 0 : deliveryYen);
}
