import { JsonFault } from '../json-fault';
import { DecodedText, decodeFile, SourceFile } from './encodings';
import { faultIn, mend, Mended, unfence } from './mend';

export const MAX_FILE_BYTES = 10_000_000;

export interface JsonFile extends DecodedText, Mended {
  readonly hadFence: boolean;
}

export type JsonRefusal =
  | { readonly refusal: 'empty' | 'tooLarge' | 'encoding' }
  | { readonly refusal: 'syntax'; readonly fault: JsonFault };

/** Strict JSON from a file as people save it: in any common encoding, with comments, trailing commas or a fence. */
export function readJson(source: SourceFile): JsonFile | JsonRefusal {
  if (source.bytes.length > MAX_FILE_BYTES) return { refusal: 'tooLarge' };
  const decoded = decodeFile(source);
  if (!decoded) return { refusal: 'encoding' };
  const fenced = unfence(decoded.text);
  const text = fenced?.inside ?? decoded.text;
  if (!text.trim()) return { refusal: 'empty' };

  const fault = faultIn(decoded.text);
  if (fault) return { refusal: 'syntax', fault };
  return { ...decoded, ...mend(text), text, hadFence: !!fenced };
}
