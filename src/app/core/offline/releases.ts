import { inject, Injectable, Signal, signal } from '@angular/core';
import { SwUpdate } from '@angular/service-worker';

const CHECK_EVERY_MS = 30 * 60_000;

/** Knows when the host has a newer Kata than this tab is running. */
@Injectable({ providedIn: 'root' })
export class Releases {
  private readonly outdated = signal(false);

  readonly isOutdated: Signal<boolean> = this.outdated.asReadonly();

  constructor() {
    const updates = inject(SwUpdate, { optional: true });
    if (!updates?.isEnabled) return;
    updates.versionUpdates.subscribe(({ type }) => type === 'VERSION_READY' && this.noteOutdated());
    updates.unrecoverable.subscribe(() => this.noteOutdated());
    const check = (): void => {
      if (!document.hidden) updates.checkForUpdate().catch(() => undefined);
    };
    document.addEventListener('visibilitychange', check);
    setInterval(check, CHECK_EVERY_MS);
  }

  noteOutdated(): void {
    this.outdated.set(true);
  }

  dismiss(): void {
    this.outdated.set(false);
  }
}
