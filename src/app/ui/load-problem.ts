import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { LoadFailure } from '../core/i18n/load-failure';
import { TPipe } from '../core/i18n';

/** Says that part of a page did not arrive, and offers another try. */
@Component({
  selector: 'kata-load-problem',
  imports: [TPipe],
  templateUrl: './load-problem.html',
  host: { class: 'notice error row', role: 'alert' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LoadProblem {
  readonly failure = input<LoadFailure>();
  /** A browser remembers a script that failed to load, so by default the page reloads. */
  readonly retry = input<() => unknown>(() => location.reload());
}
