import { ChangeDetectionStrategy, Component, input, output } from '@angular/core';
import { TPipe } from '../../../core/i18n/pipes';
import { Icon } from '../../../ui/icon';

export type ExampleName = 'states' | 'keyframes' | 'offsets' | 'pulse' | 'wildcard' | 'css';

/** The floor an example moves on, with its Play button. */
@Component({
  selector: 'kata-stage',
  imports: [Icon, TPipe],
  templateUrl: './stage.html',
  styles: `
    .floor {
      display: grid;
      align-content: center;
      gap: 0.75rem;
      height: 7rem;
      padding: 1rem;
      overflow: hidden;
      border-radius: var(--radius);
      background: var(--wash);
    }
    :host(.tall) .floor {
      align-content: start;
      height: 11rem;
    }
    .row {
      column-gap: 1rem;
    }
  `,
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Stage {
  readonly name = input.required<ExampleName>();
  readonly played = output();
}
