import { computed, Injectable, Signal, signal } from '@angular/core';
import { Myth } from './myths';

export type Verdict = 'compiles' | 'refused';

export function verdictOn({ example }: Myth): Verdict {
  return example.errors.length > 0 ? 'refused' : 'compiles';
}

/** Kept for the visit, so that reading a lesson and coming back loses nothing. */
@Injectable({ providedIn: 'root' })
export class Predictions {
  private readonly made = signal<ReadonlyMap<Myth, Verdict>>(new Map());

  readonly score: Signal<{ right: number; answered: number }> = computed(() => ({
    answered: this.made().size,
    right: [...this.made()].filter(([myth, prediction]) => prediction === verdictOn(myth)).length,
  }));

  about(myth: Myth): Verdict | undefined {
    return this.made().get(myth);
  }

  make(myth: Myth, prediction: Verdict): void {
    if (!this.about(myth)) this.made.update((made) => new Map(made).set(myth, prediction));
  }

  clear(): void {
    this.made.set(new Map());
  }
}
