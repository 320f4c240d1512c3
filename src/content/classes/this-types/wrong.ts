// @answer asserts that a copy is `this`
export class Booking {
  guests = 0;
  venue?: string;

  seat(guests: number): this {
    this.guests += guests;
    return this;
  }

  at(venue: string): this {
    return Object.assign(new Booking(), this, { venue }) as this;
  }

  hasVenue(): this is { venue: string } {
    return this.venue !== undefined;
  }
}

// @answer leaves `seat` returning a `Booking`
export class Booking {
  guests = 0;
  venue?: string;

  seat(guests: number): Booking {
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

// @answer makes `venue` a string everywhere
export class Booking {
  guests = 0;
  venue!: string;

  seat(guests: number): this {
    this.guests += guests;
    return this;
  }

  at(venue: string): this {
    this.venue = venue;
    return this;
  }

  hasVenue(): boolean {
    return this.venue !== undefined;
  }
}

// @answer treats an empty venue as none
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
    return !!this.venue;
  }
}
