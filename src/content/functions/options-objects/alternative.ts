// @answer written another way
export type QuoteOptions = {
  readonly yenEach?: number | undefined;
  readonly deliveryYen?: number | undefined;
  readonly pickup?: boolean | undefined;
};

export const quote = (guests: number, options?: QuoteOptions) => {
  const food = guests * (options?.yenEach ?? 980);
  return options?.pickup ? food : food + (options?.deliveryYen ?? 500);
};

// @answer written from the task alone
export interface QuoteOptions {
  yenEach?: number | undefined;
  deliveryYen?: number | undefined;
  pickup?: boolean | undefined;
}

export function quote(guests: number, options?: QuoteOptions): number {
  const { yenEach = 980, deliveryYen = 500, pickup } = options ?? {};
  return guests * yenEach + (pickup ? 0 : deliveryYen);
}
