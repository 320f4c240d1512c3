export class Booking {
  guests = 0;
  venue?: string;

  seat(guests: number): this {
    this.guests += guests;
    return this;
  }

  at(venue: string): this {
    this.venue = venue;
    return this;
  }

  hasVenue(): this is { venue: string } {
    return this.venue !== undefined;
  }
}
