import { AnimationEvent } from '@angular/animations';
import { Signal, signal } from '@angular/core';

export type Callback = Pick<
  AnimationEvent,
  'triggerName' | 'phaseName' | 'fromState' | 'toState' | 'totalTime'
>;

export interface LogEntry extends Callback {
  readonly id: number;
  /** For `done`, the milliseconds that really passed since the matching `start`. */
  readonly elapsed?: number;
}

export const LOG_LIMIT = 20;

/** The latest start and done callbacks of one animation, oldest first. */
export class EventLog {
  private readonly log = signal<readonly LogEntry[]>([]);
  private readonly running: { readonly transition: string; readonly at: number }[] = [];
  private nextId = 0;

  readonly entries: Signal<readonly LogEntry[]> = this.log.asReadonly();

  record(
    { triggerName, phaseName, fromState, toState, totalTime }: Callback,
    now = performance.now(),
  ): void {
    const transition = `${fromState} => ${toState}`;
    let elapsed: number | undefined;
    if (phaseName === 'start') {
      this.running.push({ transition, at: now });
    } else {
      // When a run is interrupted, its done can come after the next run's start.
      const index = this.running.findIndex((run) => run.transition === transition);
      const [run] = index === -1 ? [] : this.running.splice(index, 1);
      elapsed = run && Math.round(now - run.at);
    }
    const entry = {
      id: this.nextId++,
      triggerName,
      phaseName,
      fromState,
      toState,
      totalTime,
      elapsed,
    };
    this.log.update((entries) => [...entries, entry].slice(-LOG_LIMIT));
  }
}
