import { computed, Signal, signal } from '@angular/core';

const MAX_STEPS = 200;

/** The values before and after the present one, which the caller keeps. */
export class History<T> {
  private readonly past = signal<readonly T[]>([]);
  private readonly future = signal<readonly T[]>([]);
  private gesture?: string;

  readonly canUndo: Signal<boolean> = computed(() => this.past().length > 0);
  readonly canRedo: Signal<boolean> = computed(() => this.future().length > 0);

  /** Notes that `present` is about to change. Changes within one gesture, such as a drag, undo as one. */
  record(present: T, gesture?: string): void {
    if (gesture === undefined || gesture !== this.gesture)
      this.past.update((past) => [...past, present].slice(-MAX_STEPS));
    this.future.set([]);
    this.gesture = gesture;
  }

  /** Forgets a gesture that has come back to where it began, so that undo has no empty step. */
  dropIdleGesture(isPresent: (start: T) => boolean): void {
    const start = this.past().at(-1);
    if (start === undefined || !isPresent(start)) return;
    this.past.update((past) => past.slice(0, -1));
    this.endGesture();
  }

  endGesture(): void {
    this.gesture = undefined;
  }

  /** The value to show in place of `present`. */
  step(direction: 'undo' | 'redo', present: T): T {
    const [from, to] = direction === 'undo' ? [this.past, this.future] : [this.future, this.past];
    const next = from().at(-1);
    if (next === undefined) return present;
    from.update((values) => values.slice(0, -1));
    to.update((values) => [...values, present]);
    this.endGesture();
    return next;
  }

  clear(): void {
    this.past.set([]);
    this.future.set([]);
    this.endGesture();
  }
}
