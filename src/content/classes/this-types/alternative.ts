interface Placed extends Booking {
  venue: string;
}

export class Booking {
  guests = 0;
  venue: string | undefined;

  seat(guests: number) {
    this.guests += guests;
    return this;
  }

  at<Self extends Booking>(this: Self, venue: string): Self {
    this.venue = venue;
    return this;
  }

  hasVenue(): this is Placed {
    return typeof this.venue === 'string';
  }
}

// @answer written from the task alone
export class Booking {
  guests = 0;
  venue?: string;

  seat(guests: number) {
    this.guests += guests;
    return this;
  }

  at<Self extends Booking>(this: Self, venue: string): Self {
    this.venue = venue;
    return this;
  }

  hasVenue(): this is { readonly venue: string } {
    return typeof this.venue === 'string';
  }
}
