import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { LoadFailure } from '../core/i18n/load-failure';
import { TPipe } from '../core/i18n/pipes';
import { Releases } from '../core/offline/releases';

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

  private readonly releases = inject(Releases);

  constructor() {
    void this.releases.askHost();
  }

  /** Once a deploy has taken the file away, only a reload helps. */
  protected tryAgain(): void {
    if (this.releases.reloadReason() === 'newRelease') location.reload();
    else this.retry()();
  }
}
