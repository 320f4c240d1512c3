import { decode, Decoded } from '../../core/storage';
import { decodeStrictly, sniffUnicode } from '../../core/unicode';
import { PROGRESS_FORMAT, ProgressData } from './progress-data';

export const MAX_PROGRESS_BYTES = 10_000_000;

/** Reads an exported file, even after an editor has saved it again as UTF-16 or with a byte-order mark. */
export function readProgressFile(bytes: Uint8Array): Decoded<ProgressData> {
  return decode(
    PROGRESS_FORMAT,
    decodeStrictly(bytes, sniffUnicode(bytes)?.encoding ?? 'utf-8') ?? '',
  );
}
