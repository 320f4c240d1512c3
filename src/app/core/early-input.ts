import { afterNextRender, DOCUMENT, inject, Injector } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { NavigationEnd, Router } from '@angular/router';
import { filter, take } from 'rxjs';

/**
 * Hydration writes each field's first value over what the reader has entered, before Angular replays
 * their events. This puts it back in the fields that the script in index.html has marked.
 */
export function keepEarlyInput(): void {
  const document = inject(DOCUMENT);
  const injector = inject(Injector);
  inject(Router)
    .events.pipe(
      filter((event) => event instanceof NavigationEnd),
      take(1),
      takeUntilDestroyed(),
    )
    .subscribe(() => {
      const fields = document.querySelectorAll<HTMLInputElement>('[data-entered]:not([type=file])');
      const restorers = Array.from(fields, (field) => {
        const { value, checked } = field;
        return () => Object.assign(field, { value, checked });
      });
      afterNextRender(() => restorers.forEach((restore) => restore()), { injector });
    });
}
