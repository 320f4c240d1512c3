export type UnicodeEncoding = 'utf-8' | 'utf-16le' | 'utf-16be';

/** The encoding that a file's first bytes give away: a byte-order mark, or the zero bytes of UTF-16. */
export function sniffUnicode([first, second, third]: Uint8Array):
  { encoding: UnicodeEncoding; hasBom: boolean } | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf)
    return { encoding: 'utf-8', hasBom: true };
  if (first === 0xff && second === 0xfe) return { encoding: 'utf-16le', hasBom: true };
  if (first === 0xfe && second === 0xff) return { encoding: 'utf-16be', hasBom: true };
  if (first && second === 0) return { encoding: 'utf-16le', hasBom: false };
  if (first === 0 && second) return { encoding: 'utf-16be', hasBom: false };
  return undefined;
}

/** Undefined when the bytes are not valid in that encoding. A byte-order mark is dropped. */
export function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
