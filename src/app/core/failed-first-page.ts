import { Location } from '@angular/common';
import { DOCUMENT, inject, PendingTasks } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { NavigationEnd, NavigationError, Router } from '@angular/router';
import { filter, takeWhile } from 'rxjs';

/**
 * Lets the reader go on with a prerendered page whose script did not arrive. Angular removes what it
 * has not hydrated once the app is stable, so this keeps the app busy until some page has opened.
 */
export function keepFailedFirstPage(): void {
  if (!inject(DOCUMENT).documentElement.hasAttribute('data-prerendered')) return;
  const location = inject(Location);
  const finish = inject(PendingTasks).add();
  const address = location.path(true);
  inject(Router)
    .events.pipe(
      takeWhile((event) => !(event instanceof NavigationEnd)),
      filter((event) => event instanceof NavigationError),
      takeUntilDestroyed(),
    )
    // The router goes back to the last address that opened, and with none, to home.
    .subscribe({ next: () => location.replaceState(address), complete: finish });
}
