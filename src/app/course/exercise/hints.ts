import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { TPipe } from '../../core/i18n/pipes';
import { Prose } from '../lesson/prose';

/** A hint that opens on request, with the next one folded inside it. */
@Component({
  selector: 'kata-hints',
  imports: [Prose, TPipe],
  template: `
    <details data-testid="hint">
      <summary>{{ 'exercise.hint' | t: { number: step() + 1, total: hints().length } }}</summary>
      <kata-prose [markdown]="hints()[step()] ?? ''" />
      @if (step() + 1 < hints().length) {
        <kata-hints [hints]="hints()" [step]="step() + 1" />
      }
    </details>
  `,
  styles: 'kata-hints { display: block; margin-top: 0.5rem }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Hints {
  readonly hints = input.required<readonly string[]>();
  /** Which of them this is, from 0. */
  readonly step = input(0);
}
