import { ChangeDetectionStrategy, Component, input, model } from '@angular/core';
import { TextEntry } from './text-entry';

let instances = 0;

/**
 * A labelled input with its complaint under it. Numbers are typed here too,
 * because `type="number"` drops full-width digits.
 */
@Component({
  selector: 'kata-text-field',
  imports: [TextEntry],
  template: `
    <label class="field">
      {{ label() }}
      <input
        type="text"
        [attr.inputmode]="mode()"
        [attr.aria-invalid]="!!problem()"
        [attr.aria-describedby]="problemId"
        [attr.data-testid]="testId()"
        [attr.placeholder]="placeholder()"
        [value]="value()"
        (kataText)="value.set($event)"
      />
    </label>
    <p
      class="problem"
      aria-live="polite"
      [id]="problemId"
      [attr.data-testid]="problem() && problemTestId()"
    >
      {{ problem() }}
    </p>
  `,
  styles: ':host { display: block; min-width: 0 }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TextField {
  readonly label = input.required<string>();
  readonly value = model.required<string>();
  readonly problem = input<string>();
  readonly placeholder = input<string>();
  readonly testId = input<string>();
  readonly problemTestId = input<string>();
  readonly mode = input<'text' | 'numeric' | 'decimal' | 'search'>('text');

  protected readonly problemId = `problem-${instances++}`;
}
