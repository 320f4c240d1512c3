// @answer names its controls, and emits the raw value
import { Component, output, signal } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule, Validators } from '@angular/forms';

export interface Booking {
  name: string;
  guests: number;
}

@Component({
  selector: 'app-booking-form',
  imports: [ReactiveFormsModule],
  template: `
    <form [formGroup]="form" (ngSubmit)="send()">
      <label>
        Company
        <input id="name" formControlName="name" />
      </label>
      <label>
        Guests
        <input id="guests" type="number" formControlName="guests" />
      </label>
      <button>Book</button>
      @if (refused()) {
        <p role="alert">Check the form</p>
      }
    </form>
  `,
})
export class BookingForm {
  booked = output<Booking>();
  refused = signal(false);
  form = new FormGroup({
    name: new FormControl('', {
      nonNullable: true,
      validators: [Validators.required],
    }),
    guests: new FormControl(10, {
      nonNullable: true,
      validators: [Validators.required, Validators.min(5), Validators.max(80)],
    }),
  });

  send(): void {
    this.refused.set(this.form.invalid);
    if (this.form.invalid) return;
    this.booked.emit(this.form.getRawValue());
    this.form.reset();
  }
}

// @answer written from the task alone
import { Component, output } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule, Validators } from '@angular/forms';

export interface Booking {
  name: string;
  guests: number;
}

@Component({
  selector: 'app-booking-form',
  imports: [ReactiveFormsModule],
  template: `
    <form [formGroup]="form" (ngSubmit)="send()">
      <label>Company <input id="name" formControlName="name" /></label>
      <label>Guests <input id="guests" type="number" formControlName="guests" /></label>
      <button>Book</button>
      @if (refused) {
        <div role="alert">Check the form</div>
      }
    </form>
  `,
})
export class BookingForm {
  booked = output<Booking>();
  refused = false;
  form = new FormGroup({
    name: new FormControl('', Validators.required),
    guests: new FormControl(10, [Validators.required, Validators.min(5), Validators.max(80)]),
  });
  send() {
    const { name, guests } = this.form.value;
    this.refused = this.form.invalid;
    if (this.refused || !name || !guests) return;
    this.booked.emit({ name, guests });
    this.form.reset({ name: '', guests: 10 });
  }
}
