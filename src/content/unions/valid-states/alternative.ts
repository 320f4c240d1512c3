// @answer written another way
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

// @answer written from the task alone
type Draft = { stage: 'draft'; dishes: readonly string[] };
type Confirmed = { stage: 'confirmed'; dishes: readonly [string, ...string[]]; date: string };
type Cancelled = { stage: 'cancelled'; reason: string };

export type Booking = Draft | Confirmed | Cancelled;

export function confirmBooking(booking: Draft, date: string): Confirmed {
  const first = booking.dishes[0];
  if (first === undefined) throw new RangeError('No dishes');
  return { stage: 'confirmed', dishes: [first, ...booking.dishes.slice(1)], date };
}
