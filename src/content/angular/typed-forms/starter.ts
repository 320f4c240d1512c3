import { Component, output } from '@angular/core';

export interface Booking {
  name: string;
  guests: number;
}

@Component({
  selector: 'app-booking-form',
  template: `
    <form>
      <label>Company <input id="name" /></label>
      <label>Guests <input id="guests" type="number" /></label>
      <button>Book</button>
    </form>
  `,
})
export class BookingForm {
  booked = output<Booking>();
}
