export type Booking =
  | { readonly stage: 'draft'; readonly dishes: readonly string[] }
  | {
      readonly stage: 'confirmed';
      readonly dishes: readonly [string, ...string[]];
      readonly date: string;
    }
  | { readonly stage: 'cancelled'; readonly reason: string };

export const confirmBooking = (
  { dishes }: { stage: 'draft'; dishes: readonly string[] },
  date: string,
) => {
  if (dishes.length === 0) throw new RangeError('Choose a dish');
  return { stage: 'confirmed', dishes: [dishes[0], ...dishes.slice(1)], date } as const;
};
