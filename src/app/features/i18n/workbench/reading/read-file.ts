import { SourceFile } from '../../../../core/files/encodings';
import { JsonRefusal, readJson } from '../../../../core/files/read-json';
import { Catalogue } from '../comparing/catalogue';

/** Browsers cannot scroll a list much taller than this. */
export const MAX_KEYS = 200_000;

export type Detected = 'bom' | 'notUtf8' | 'crlf' | 'fence' | 'comments' | 'commas' | 'garbled';

export interface LanguageFile {
  readonly source: SourceFile;
  readonly catalogue: Catalogue;
  readonly encoding: string;
  readonly candidates: readonly string[];
  readonly detected: readonly Detected[];
}

export type Refusal = JsonRefusal | { readonly refusal: 'notObject' | 'tooManyKeys' };

/** The one place where bytes become a language file. */
export function readLanguageFile(source: SourceFile): LanguageFile | Refusal {
  const file = readJson(source);
  if ('refusal' in file) return file;
  const { json, text, valueCount, encoding, candidates } = file;
  if (!json.trimStart().startsWith('{')) return { refusal: 'notObject' };
  if (valueCount > MAX_KEYS) return { refusal: 'tooManyKeys' };

  const signs: [Detected, boolean][] = [
    ['notUtf8', encoding !== 'UTF-8'],
    ['bom', file.hasBom],
    ['crlf', text.includes('\r\n')],
    ['fence', file.hadFence],
    ['comments', file.hadComments],
    ['commas', file.hadTrailingCommas],
    ['garbled', text.includes('\ufffd')],
  ];
  const detected = signs.filter(([, isPresent]) => isPresent).map(([sign]) => sign);
  return { source, catalogue: new Catalogue(json), encoding, candidates, detected };
}
