import { afterNextRender, DOCUMENT, inject, Injectable, Signal, signal } from '@angular/core';

/** Whether the browser has promised to keep Kata's storage. Safari otherwise clears it after a week unvisited. */
@Injectable({ providedIn: 'root' })
export class Persistence {
  /** Absent on a plain HTTP address. */
  private readonly storage = inject(DOCUMENT).defaultView?.navigator.storage;
  private readonly atRisk = signal(false);
  private hasAsked = false;

  /** False until the browser has answered. */
  readonly isAtRisk: Signal<boolean> = this.atRisk.asReadonly();

  constructor() {
    afterNextRender(() => void this.note(this.storage?.persisted()));
  }

  /** Asks once in a visit, because Firefox puts the question to the reader. */
  request(): void {
    if (this.hasAsked) return;
    this.hasAsked = true;
    void this.note(this.storage?.persist());
  }

  private async note(isGranted: Promise<boolean> | undefined): Promise<void> {
    this.atRisk.set(!(await isGranted?.catch(() => false)));
  }
}
