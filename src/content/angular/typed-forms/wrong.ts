// @answer resets the guests to null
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
        <input id="name" [formControl]="form.controls.name" />
      </label>
      <label>
        Guests
        <input id="guests" type="number" [formControl]="form.controls.guests" />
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
    guests: new FormControl<number | null>(10, {
      validators: [Validators.required, Validators.min(5), Validators.max(80)],
    }),
  });

  send(): void {
    const { name, guests } = this.form.getRawValue();
    this.refused.set(this.form.invalid);
    if (this.form.invalid || guests === null) return;
    this.booked.emit({ name, guests });
    this.form.reset();
  }
}

// @answer trusts min to refuse an empty field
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
        <input id="name" [formControl]="form.controls.name" />
      </label>
      <label>
        Guests
        <input id="guests" type="number" [formControl]="form.controls.guests" />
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
      validators: [Validators.min(5), Validators.max(80)],
    }),
  });

  send(): void {
    const { name, guests } = this.form.getRawValue();
    this.refused.set(this.form.invalid);
    if (this.form.invalid) return;
    this.booked.emit({ name, guests });
    this.form.reset();
  }
}

// @answer lets the browser submit the form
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
    <form (submit)="send()">
      <label>
        Company
        <input id="name" [formControl]="form.controls.name" />
      </label>
      <label>
        Guests
        <input id="guests" type="number" [formControl]="form.controls.guests" />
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
    guests: new FormControl<number | null>(10, {
      nonNullable: true,
      validators: [Validators.required, Validators.min(5), Validators.max(80)],
    }),
  });

  send(): void {
    const { name, guests } = this.form.getRawValue();
    this.refused.set(this.form.invalid);
    if (this.form.invalid || guests === null) return;
    this.booked.emit({ name, guests });
    this.form.reset();
  }
}
