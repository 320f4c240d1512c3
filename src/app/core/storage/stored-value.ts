import { InjectionToken } from '@angular/core';
import { isRecord } from '../guards';

export type StorageAccess = () => Pick<Storage, 'getItem' | 'setItem'>;

/** A function, because merely reading `localStorage` throws where storage is blocked. */
export const STORAGE = new InjectionToken<StorageAccess>('STORAGE', {
  factory: () => () => localStorage,
});

/** How one kind of data is saved: as `{ "version": N, "data": … }` under `key`. */
export interface StoredFormat<T> {
  readonly key: string;
  readonly version: number;
  readonly isValid: (data: unknown) => data is T;
}

export type Decoded<T> =
  | { readonly status: 'ok'; readonly value: T }
  | { readonly status: 'damaged' | 'newer'; readonly value?: undefined };

export type LoadResult<T> =
  Decoded<T> | { readonly status: 'empty' | 'unavailable'; readonly value?: undefined };

export type SaveResult = 'saved' | 'unavailable' | 'damaged' | 'newer';

export function encode<T>(format: StoredFormat<T>, data: T): string {
  return JSON.stringify({ version: format.version, data });
}

export function decode<T>(format: StoredFormat<T>, text: string): Decoded<T> {
  try {
    return checkEnvelope(format, JSON.parse(text));
  } catch {
    return { status: 'damaged' };
  }
}

export function checkEnvelope<T>(format: StoredFormat<T>, envelope: unknown): Decoded<T> {
  const { version, data } = isRecord(envelope) ? envelope : { version: 0, data: undefined };
  if (typeof version === 'number' && version > format.version) return { status: 'newer' };
  return version === format.version && format.isValid(data)
    ? { status: 'ok', value: data }
    : { status: 'damaged' };
}

/** One versioned value in the browser's storage. No method throws. */
export class StoredValue<T> {
  /** Spares checking the same text again at every keystroke. */
  private known?: { readonly text: string; readonly decoded: Decoded<T> };

  constructor(
    private readonly storage: StorageAccess,
    private readonly format: StoredFormat<T>,
  ) {}

  load(): LoadResult<T> {
    try {
      const text = this.storage().getItem(this.format.key);
      if (text === null) return { status: 'empty' };
      if (text !== this.known?.text) this.known = { text, decoded: decode(this.format, text) };
      return this.known.decoded;
    } catch {
      return { status: 'unavailable' };
    }
  }

  rawText(): string {
    try {
      return this.storage().getItem(this.format.key) ?? '';
    } catch {
      return '';
    }
  }

  /** Leaves data that this release cannot read as it is, and says so. */
  save(value: T): SaveResult {
    const { status } = this.load();
    return status === 'damaged' || status === 'newer' ? status : this.overwrite(value);
  }

  overwrite(value: T): SaveResult {
    try {
      const text = encode(this.format, value);
      this.storage().setItem(this.format.key, text);
      this.known = { text, decoded: { status: 'ok', value } };
      return 'saved';
    } catch {
      return 'unavailable';
    }
  }
}
