import { JsonRefusal, MAX_FILE_BYTES, readJson } from '../../core/files/read-json';
import { decode } from '../../core/storage/stored-value';
import { PROGRESS_FORMAT, ProgressData } from './progress-data';

export interface ProgressFile {
  readonly refusal?: undefined;
  readonly data: ProgressData;
  /** The encoding that it was read in, where that is a guess. */
  readonly guessedEncoding?: string;
}

export type ProgressRefusal =
  JsonRefusal | { readonly refusal: 'damaged' | 'newer' | 'unreadable' };

/** Reads an exported file, even after it has been edited by hand or saved in another encoding. */
export async function readProgressFile(source: File): Promise<ProgressFile | ProgressRefusal> {
  // One byte over the limit is enough to have it refused.
  const buffer = await source
    .slice(0, MAX_FILE_BYTES + 1)
    .arrayBuffer()
    .catch(() => undefined);
  if (!buffer) return { refusal: 'unreadable' };
  const file = readJson({ name: source.name, bytes: new Uint8Array(buffer) });
  if ('refusal' in file) return file;
  const decoded = decode(PROGRESS_FORMAT, file.json);
  if (decoded.status !== 'ok') return { refusal: decoded.status };
  const guessedEncoding = file.candidates.length > 0 ? file.encoding : undefined;
  return { data: decoded.value, guessedEncoding };
}
