import { DestroyRef, DOCUMENT, inject, Signal, signal } from '@angular/core';
import { SaveResult, STORAGE, StoredFormat, StoredValue } from './stored-value';

export type SaveProblem = Exclude<SaveResult, 'saved'>;

/** Where work is after an attempt to keep it: in storage, in the address, or only on screen. */
export type SaveOutcome = 'saved' | 'linked' | 'failed';

/**
 * A signal that is saved on every change and follows other tabs. When it cannot be saved it goes on
 * working in memory. Create it in an injection context.
 */
export class SavedState<T> {
  private readonly stored: StoredValue<T>;
  private readonly current;
  private readonly currentProblem = signal<SaveProblem | undefined>(undefined);
  private hasUnsavedChanges = false;

  readonly value: Signal<T>;
  readonly problem: Signal<SaveProblem | undefined> = this.currentProblem.asReadonly();

  /** `merge` joins what is stored with changes that could not be saved at the time. */
  constructor(
    format: StoredFormat<T>,
    initial: T,
    private readonly merge: (stored: T, unsaved: T) => T = (_, unsaved) => unsaved,
  ) {
    this.stored = new StoredValue(inject(STORAGE), format);
    this.current = signal(initial);
    this.value = this.current.asReadonly();
    this.refresh();

    const follow = ({ key }: StorageEvent): void => {
      if (key === format.key) this.refresh();
    };
    const window = inject(DOCUMENT).defaultView;
    window?.addEventListener('storage', follow);
    inject(DestroyRef).onDestroy(() => window?.removeEventListener('storage', follow));
  }

  update(change: (value: T) => T): void {
    // Another tab may have saved since its last event arrived.
    this.refresh();
    this.current.update(change);
    this.noteResult(this.stored.save(this.current()));
  }

  /** Replaces stored data that this release cannot read. Only the reader may ask for that. */
  overwrite(): void {
    this.noteResult(this.stored.overwrite(this.current()));
  }

  /** The stored text as it is, so that unreadable data can be handed to the reader. */
  rawText(): string {
    return this.stored.rawText();
  }

  private noteResult(result: SaveResult): void {
    this.hasUnsavedChanges = result !== 'saved';
    this.currentProblem.set(result === 'saved' ? undefined : result);
  }

  private refresh(): void {
    const loaded = this.stored.load();
    if (loaded.status === 'ok') {
      this.current.update((mine) =>
        this.hasUnsavedChanges ? this.merge(loaded.value, mine) : loaded.value,
      );
    }
    if (loaded.status !== 'ok' && loaded.status !== 'empty') this.currentProblem.set(loaded.status);
    // Another tab may have started afresh.
    else if (!this.hasUnsavedChanges) this.currentProblem.set(undefined);
  }
}
