import {
  ChangeDetectionStrategy,
  Component,
  input,
  model,
} from '@angular/core';
import { TPipe } from '../../../core/i18n/pipes';

/** Two buttons that move a number between its limits. */
@Component({
  selector: 'kata-stepper',
  imports: [TPipe],
  template: `
    <button
      type="button"
      [attr.aria-disabled]="value() <= min()"
      (click)="step(-1)"
    >
      {{ 'angular.fewer' | t }}
    </button>
    <button
      type="button"
      [attr.aria-disabled]="value() >= max()"
      (click)="step(1)"
    >
      {{ 'angular.more' | t }}
    </button>
  `,
  host: { class: 'row' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Stepper {
  readonly value = model.required<number>();
  readonly min = input(1);
  readonly max = input.required<number>();

  protected step(by: -1 | 1): void {
    const next = this.value() + by;
    this.value.set(Math.min(Math.max(next, this.min()), this.max()));
  }
}
