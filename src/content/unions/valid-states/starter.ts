export type Booking = {
  confirmed: boolean;
  cancelled: boolean;
  dishes?: string[];
  date?: string;
  reason?: string;
};

export function confirmBooking(
  booking: Booking,
  date: string,
): Booking {
  return { ...booking, confirmed: true, date };
}
