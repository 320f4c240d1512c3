import { signal, Signal } from '@angular/core';
import { createStore, get, set } from 'idb-keyval';
import { SourceFile } from '../../../../core/files/encodings';
import { isRecord } from '../../../../core/guards';
import { SaveProblem } from '../../../../core/storage/saved-state';
import { checkEnvelope, StoredFormat } from '../../../../core/storage/stored-value';
import { Pair } from '../pair';

function isSourceFile(value: unknown): value is SourceFile {
  return (
    isRecord(value) &&
    typeof value['name'] === 'string' &&
    value['bytes'] instanceof Uint8Array &&
    ['string', 'undefined'].includes(typeof value['encoding'])
  );
}

const FORMAT: StoredFormat<Pair<SourceFile>> = {
  key: 'files',
  version: 1,
  isValid: (data): data is Pair<SourceFile> =>
    isRecord(data) && Object.values(data).every((file) => file === undefined || isSourceFile(file)),
};

/** The two open files, in IndexedDB: they can be larger than all of localStorage. No method rejects. */
export class SavedFiles {
  private readonly store = createStore('kata', 'workbench');
  private readonly currentProblem = signal<SaveProblem | undefined>(undefined);
  private latest: Pair<SourceFile> = {};
  private unreadable?: unknown;

  readonly problem: Signal<SaveProblem | undefined> = this.currentProblem.asReadonly();

  async load(): Promise<Pair<SourceFile>> {
    try {
      const stored: unknown = await get(FORMAT.key, this.store);
      if (stored === undefined) return {};
      const checked = checkEnvelope(FORMAT, stored);
      if (checked.status === 'ok') return checked.value;
      this.unreadable = stored;
      this.currentProblem.set(checked.status);
    } catch {
      this.currentProblem.set('unavailable');
    }
    return {};
  }

  /** Leaves data that this release cannot read as it is. */
  async save(files: Pair<SourceFile>): Promise<void> {
    this.latest = files;
    if (this.unreadable !== undefined) return;
    try {
      await set(FORMAT.key, { version: FORMAT.version, data: files }, this.store);
      this.currentProblem.set(undefined);
    } catch {
      this.currentProblem.set('unavailable');
    }
  }

  overwrite(): void {
    this.unreadable = undefined;
    void this.save(this.latest);
  }

  rawText(): string {
    return JSON.stringify(this.unreadable);
  }
}
