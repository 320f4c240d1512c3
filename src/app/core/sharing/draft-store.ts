import { computed, Signal, signal } from '@angular/core';
import { isRecord } from '../guards';
import { SavedState } from '../storage/saved-state';
import { StoredFormat } from '../storage/stored-value';

export interface Draft<T> {
  readonly current: T;
  /** What the last reset or replacement took away. */
  readonly replaced?: T;
}

export function draftFormat<T>(
  key: string,
  isValid: (value: unknown) => value is T,
): StoredFormat<Draft<T>> {
  return {
    key,
    version: 1,
    isValid: (data): data is Draft<T> =>
      isRecord(data) &&
      isValid(data['current']) &&
      (data['replaced'] === undefined || isValid(data['replaced'])),
  };
}

/**
 * The reader's saved draft, and any work opened from a link, which is shown in its place and
 * can be edited without touching the draft. Create it in an injection context.
 */
export class DraftStore<T> {
  readonly saved: SavedState<Draft<T>>;

  private readonly linked = signal<T | undefined>(undefined);

  readonly work: Signal<T> = computed(() => this.linked() ?? this.saved.value().current);
  readonly isFromLink: Signal<boolean> = computed(() => this.linked() !== undefined);
  readonly canRestore: Signal<boolean> = computed(
    () => !this.isFromLink() && this.saved.value().replaced !== undefined,
  );

  constructor(format: StoredFormat<Draft<T>>, initial: T) {
    this.saved = new SavedState(format, { current: initial });
  }

  edit(work: T): void {
    if (this.isFromLink()) this.linked.set(work);
    else this.saved.update((draft) => ({ ...draft, current: work }));
  }

  /** One's own link, opened again, is just the draft. */
  openLinked(work: T): void {
    this.linked.set(isSame(work, this.saved.value().current) ? undefined : work);
  }

  closeLinked(): void {
    this.linked.set(undefined);
  }

  /** Makes `work` the draft, and keeps the old one to restore. */
  replace(work: T): void {
    this.saved.update((draft) =>
      isSame(work, draft.current) ? draft : { current: work, replaced: draft.current },
    );
    this.closeLinked();
  }

  /** A swap, so that restoring loses nothing either. */
  restore(): void {
    this.replace(this.saved.value().replaced ?? this.work());
  }
}

export function isSame(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}
