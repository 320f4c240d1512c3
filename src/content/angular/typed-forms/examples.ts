// @example booking
import { Component, signal } from '@angular/core';
import {
  FormControl,
  FormGroup,
  ReactiveFormsModule,
  Validators,
} from '@angular/forms';

@Component({
  selector: 'app-booking',
  imports: [ReactiveFormsModule],
  template: `
    @let name = form.controls.name;
    <form [formGroup]="form" (ngSubmit)="send()">
      <label>Company <input [formControl]="name" /></label>
      <button>Book</button>
      @if (name.touched && name.invalid) {
        <p role="alert">Enter a company</p>
      }
    </form>
    <p>{{ reply() }}</p>
  `,
})
export class Booking {
  form = new FormGroup({
    name: new FormControl('', {
      nonNullable: true,
      validators: [Validators.required],
    }),
  });
  reply = signal('');

  send(): void {
    this.form.markAllAsTouched();
    if (this.form.invalid) return;
    const { name } = this.form.getRawValue();
    this.reply.set(`Booked for ${name}`);
    this.form.reset();
  }
}
// @shows Company Book

// @example types
import { FormControl, FormGroup } from '@angular/forms';

const form = new FormGroup({
  note: new FormControl(''),
  name: new FormControl('', { nonNullable: true }),
});

const note = form.getRawValue().note;
//    ^? const note: string | null
const maybeName = form.value.name;
//    ^? const maybeName: string | undefined
const company = form.getRawValue().name;
//    ^? const company: string

form.controls.name.setValue(42);
// @error 2345 28-30
// @en Argument of type 'number' is not assignable to parameter of type 'string'.
// @ja 型 'number' の引数を型 'string' のパラメーターに割り当てることはできません。
form.patchValue({ nmae: 'Minato Trading' });
// @error 2353 18-22
// @en Object literal may only specify known properties, and 'nmae' does not exist in type 'Partial<{ note: string | null; name: string; }>'.
// @ja オブジェクト リテラルは既知のプロパティのみ指定できます。'nmae' は型 'Partial<{ note: string | null; name: string; }>' に存在しません。
