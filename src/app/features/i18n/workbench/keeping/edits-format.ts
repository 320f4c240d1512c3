import { checksum } from '../../../../core/checksum';
import { isRecord } from '../../../../core/guards';
import { StoredFormat } from '../../../../core/storage/stored-value';

/** Pairs, not an object, so that any key is safe. */
export type EditList = readonly (readonly [key: string, text: string | null])[];

/** Edits by the fingerprint of their file, so that opening another file loses none. */
export type EditsByFile = Readonly<Partial<Record<string, EditList>>>;

function isEdit(value: unknown): boolean {
  return (
    Array.isArray(value) &&
    typeof value[0] === 'string' &&
    (typeof value[1] === 'string' || value[1] === null)
  );
}

export const EDITS_FORMAT: StoredFormat<EditsByFile> = {
  key: 'kata.workbench',
  version: 1,
  isValid: (data): data is EditsByFile =>
    isRecord(data) &&
    Object.values(data).every((list) => Array.isArray(list) && list.every(isEdit)),
};

/** The file's name, length and FNV-1a hash. `crypto.subtle` is absent from pages served over plain HTTP. */
export function fingerprint(name: string, bytes: Uint8Array): string {
  return `${name}:${bytes.length}:${checksum(bytes)}`;
}
