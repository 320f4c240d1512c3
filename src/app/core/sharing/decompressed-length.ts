const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+-';
const END = 2;

/**
 * How long an lz-string would be once decompressed, found without building it: the library has no
 * limit, and a short link can expand to gigabytes. Infinity past `limit`; undefined when damaged.
 */
export function decompressedLength(packed: string, limit: number): number | undefined {
  let position = 0;
  const read = (bits: number): number => {
    let value = 0;
    for (let bit = 0; bit < bits; bit++, position++) {
      const sextet = ALPHABET.indexOf(packed[Math.floor(position / 6)] ?? '?');
      if (sextet === -1) return NaN;
      value |= ((sextet >> (5 - (position % 6))) & 1) << bit;
    }
    return value;
  };

  // Codes 0 and 1 announce a new 8- or 16-bit character. The rest index this table of phrase lengths.
  const lengths = [0, 0, 0];
  let previous = 0;
  let total = 0;
  while (total <= limit) {
    const code = read(Math.ceil(Math.log2(lengths.length + (previous ? 1 : 0))));
    if (code === END) return total;
    let length = lengths[code];
    if (code < END) {
      if (Number.isNaN(read(code === 0 ? 8 : 16))) return undefined;
      lengths.push((length = 1));
    } else if (code === lengths.length && previous) length = previous + 1;
    if (length === undefined) return undefined;
    if (previous) lengths.push(previous + 1);
    total += previous = length;
  }
  return Infinity;
}
