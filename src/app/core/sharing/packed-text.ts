import lzString from 'lz-string';
import { decompressedLength } from './decompressed-length';

/** Text made short and safe for an address. */
export function pack(text: string): string {
  return lzString.compressToEncodedURIComponent(text);
}

export function unpack(
  packed: string,
  maxLength: number,
): { readonly text: string } | { readonly problem: 'damaged' | 'tooLarge' } {
  // Mail and chat programs turn "+" into a space or escape it.
  const restored = packed.trim().replace(/ |%2B|%20/gi, '+');
  const length = decompressedLength(restored, maxLength);
  if (length === undefined) return { problem: 'damaged' };
  if (length > maxLength) return { problem: 'tooLarge' };
  return { text: lzString.decompressFromEncodedURIComponent(restored) };
}
