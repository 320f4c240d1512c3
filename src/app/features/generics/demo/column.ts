import { TranslationKey } from '../../../core/i18n/translation-key';

/** How to show, find and order values of one type. */
export interface Cell<Value> {
  readonly text: (value: Value) => string;
  readonly compare: (a: Value, b: Value) => number;
  /** Another spelling that the filter should accept. */
  readonly alias?: (value: Value) => string;
  readonly numeric?: boolean;
}

export interface Column<T> extends Cell<T> {
  readonly key: keyof T;
  readonly header: TranslationKey;
}

export function column<T, Key extends keyof T>(
  key: Key,
  header: TranslationKey,
  cell: Cell<T[Key]>,
): Column<T> {
  return { key, header, ...cellOf((row: T) => row[key], cell) };
}

/** Turns a cell for a part into a cell for the whole. */
export function cellOf<Whole, Part>(
  pick: (whole: Whole) => Part,
  cell: Cell<Part>,
): Cell<Whole> {
  return {
    numeric: cell.numeric,
    text: (whole) => cell.text(pick(whole)),
    alias: (whole) => cell.alias?.(pick(whole)) ?? '',
    compare: (a, b) => cell.compare(pick(a), pick(b)),
  };
}
