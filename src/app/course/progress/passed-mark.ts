import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { TPipe } from '../../core/i18n/pipes';
import { Icon } from '../../ui/icon';
import { Progress } from './progress';

@Component({
  selector: 'kata-passed-mark',
  imports: [Icon, TPipe],
  template: `
    @if (progress.hasPassed(path())) {
      <kata-icon name="check" role="img" [attr.aria-label]="'progress.passed' | t" />
    }
  `,
  styles:
    ':host { display: flex; flex: none; align-self: center; margin-inline-start: auto; color: var(--accent) }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PassedMark {
  readonly path = input.required<string>();

  protected readonly progress = inject(Progress);
}
