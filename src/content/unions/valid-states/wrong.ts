// @answer lets a confirmed booking be empty
type Draft = { stage: 'draft'; dishes: string[] };
type Confirmed = {
  stage: 'confirmed';
  dishes: string[];
  date: string;
};
type Cancelled = { stage: 'cancelled'; reason: string };

export type Booking = Draft | Confirmed | Cancelled;

export function confirmBooking(booking: Draft, date: string): Confirmed {
  const [first, ...others] = booking.dishes;
  if (first === undefined) throw new Error('No dishes');
  return { stage: 'confirmed', dishes: [first, ...others], date };
}

// @answer confirms a booking twice
type Draft = { stage: 'draft'; dishes: string[] };
type Confirmed = {
  stage: 'confirmed';
  dishes: [string, ...string[]];
  date: string;
};
type Cancelled = { stage: 'cancelled'; reason: string };

export type Booking = Draft | Confirmed | Cancelled;

export function confirmBooking(booking: Draft | Confirmed, date: string): Confirmed {
  const [first, ...others] = booking.dishes;
  if (first === undefined) throw new Error('No dishes');
  return { stage: 'confirmed', dishes: [first, ...others], date };
}

// @answer forgets which stage it returns
type Draft = { stage: 'draft'; dishes: string[] };
type Confirmed = {
  stage: 'confirmed';
  dishes: [string, ...string[]];
  date: string;
};
type Cancelled = { stage: 'cancelled'; reason: string };

export type Booking = Draft | Confirmed | Cancelled;

export function confirmBooking(booking: Draft, date: string): Booking {
  const [first, ...others] = booking.dishes;
  if (first === undefined) throw new Error('No dishes');
  return { stage: 'confirmed', dishes: [first, ...others], date };
}

// @answer takes an empty string for no dishes
type Draft = { stage: 'draft'; dishes: string[] };
type Confirmed = {
  stage: 'confirmed';
  dishes: [string, ...string[]];
  date: string;
};
type Cancelled = { stage: 'cancelled'; reason: string };

export type Booking = Draft | Confirmed | Cancelled;

export function confirmBooking(booking: Draft, date: string): Confirmed {
  const [first, ...others] = booking.dishes;
  if (!first) throw new Error('No dishes');
  return { stage: 'confirmed', dishes: [first, ...others], date };
}

// @answer lets a cancelled booking keep its date
type Draft = { stage: 'draft'; dishes: string[] };
type Confirmed = {
  stage: 'confirmed';
  dishes: [string, ...string[]];
  date: string;
};
type Cancelled = { stage: 'cancelled'; reason: string; date?: string };

export type Booking = Draft | Confirmed | Cancelled;

export function confirmBooking(booking: Draft, date: string): Confirmed {
  const [first, ...others] = booking.dishes;
  if (first === undefined) throw new Error('No dishes');
  return { stage: 'confirmed', dishes: [first, ...others], date };
}
