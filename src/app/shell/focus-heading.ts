import { afterNextRender, DOCUMENT, inject, Injector } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { NavigationEnd, Router } from '@angular/router';
import { distinctUntilChanged, filter, map, skip } from 'rxjs';

/** Moves focus to each new page's heading, so that a screen reader announces the page. */
export function focusHeadingOnNavigation(): void {
  const document = inject(DOCUMENT);
  const injector = inject(Injector);
  inject(Router)
    .events.pipe(
      filter((event) => event instanceof NavigationEnd),
      map(({ urlAfterRedirects }) => urlAfterRedirects.split(/[?#]/)[0]),
      distinctUntilChanged(),
      // On arrival, focus stays where the browser puts it.
      skip(1),
      takeUntilDestroyed(),
    )
    .subscribe(() => {
      afterNextRender(() => document.querySelector('h1')?.focus({ preventScroll: true }), {
        injector,
      });
    });
}
