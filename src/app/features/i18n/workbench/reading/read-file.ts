import { JsonFault } from '../../../../core/json-fault';
import { Catalogue } from '../comparing/catalogue';
import { decodeFile, SourceFile } from './encodings';
import { faultIn, mend, unfence } from './mend';

export const MAX_FILE_BYTES = 10_000_000;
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

export type Refusal =
  | { readonly refusal: 'empty' | 'notObject' | 'tooLarge' | 'tooManyKeys' | 'encoding' }
  | { readonly refusal: 'syntax'; readonly fault: JsonFault };

/** The one place where bytes become a language file. */
export function readLanguageFile(source: SourceFile): LanguageFile | Refusal {
  if (source.bytes.length > MAX_FILE_BYTES) return { refusal: 'tooLarge' };
  const decoded = decodeFile(source);
  if (!decoded) return { refusal: 'encoding' };
  const fenced = unfence(decoded.text);
  const text = fenced?.inside ?? decoded.text;
  if (!text.trim()) return { refusal: 'empty' };

  const fault = faultIn(decoded.text);
  if (fault) return { refusal: 'syntax', fault };
  const { json, hadComments, hadTrailingCommas, valueCount } = mend(text);
  if (!json.trimStart().startsWith('{')) return { refusal: 'notObject' };
  if (valueCount > MAX_KEYS) return { refusal: 'tooManyKeys' };

  const { encoding, candidates, hasBom } = decoded;
  const signs: [Detected, boolean][] = [
    ['notUtf8', encoding !== 'UTF-8'],
    ['bom', hasBom],
    ['crlf', text.includes('\r\n')],
    ['fence', !!fenced],
    ['comments', hadComments],
    ['commas', hadTrailingCommas],
    ['garbled', text.includes('\ufffd')],
  ];
  const detected = signs.filter(([, isPresent]) => isPresent).map(([sign]) => sign);
  return { source, catalogue: new Catalogue(json), encoding, candidates, detected };
}
