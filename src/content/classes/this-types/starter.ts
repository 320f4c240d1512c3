export class Booking {
  guests = 0;
  venue?: string;

  seat(guests: number): Booking {
    this.guests += guests;
    return this;
  }

  at(venue: string): Booking {
    const booking = new Booking();
    booking.venue = venue;
    return booking;
  }

  hasVenue(): boolean {
    return this.venue !== undefined;
  }
}
