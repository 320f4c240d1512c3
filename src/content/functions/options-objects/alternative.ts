export type QuoteOptions = {
  readonly yenEach?: number | undefined;
  readonly deliveryYen?: number | undefined;
  readonly pickup?: boolean | undefined;
};

export const quote = (guests: number, options?: QuoteOptions) => {
  const food = guests * (options?.yenEach ?? 980);
  return options?.pickup ? food : food + (options?.deliveryYen ?? 500);
};
