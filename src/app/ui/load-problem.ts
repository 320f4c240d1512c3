import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { Router } from '@angular/router';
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
  /** Why a file did not come. Without it, what is missing is a script. */
  readonly failure = input<LoadFailure>();
  /** Fetches the file again. By default the route does, since it resolved it. */
  readonly retry = input<() => unknown>(() =>
    this.router.navigateByUrl(this.router.url, { onSameUrlNavigation: 'reload' }),
  );

  private readonly router = inject(Router);
  private readonly releases = inject(Releases);

  constructor() {
    void this.releases.askHost();
  }

  /** Only a reload helps once a deploy has taken the file away, or a browser has seen a script fail. */
  protected tryAgain(): void {
    if (!this.failure() || this.releases.reloadReason() === 'newRelease') location.reload();
    else this.retry()();
  }
}
