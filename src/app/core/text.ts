const KATAKANA_TO_HIRAGANA = 'ぁ'.charCodeAt(0) - 'ァ'.charCodeAt(0);

/** Removes the differences a search should ignore: width, case, and katakana versus hiragana. */
export function foldForSearch(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) + KATAKANA_TO_HIRAGANA));
}

/** Full-width letters, digits, signs and spaces become ASCII. Unlike NFKC, it leaves ² and ① alone. */
export function toHalfWidth(text: string): string {
  return text.replace(/[！-～\u3000]/g, (wide) => wide.normalize('NFKC'));
}

const DECIMAL = /^[+-]?((\d+|[1-9]\d{0,2}(,\d{3})+)(\.\d*)?|\.\d+)$/;

/** Reads a decimal number as people type it, full-width included. Anything else is NaN. */
export function parseNumber(text: string): number {
  // In kana mode an IME gives 。、ー for the keys that type . , -
  const plain = toHalfWidth(text)
    .trim()
    .replace(/。/g, '.')
    .replace(/、/g, ',')
    .replace(/^[ー−]/, '-');
  return DECIMAL.test(plain) ? Number(plain.replaceAll(',', '')) : NaN;
}

/** Reads a whole number from `min` to `max`. Anything else is undefined. */
export function parseCount(text: string, min: number, max: number): number | undefined {
  const count = parseNumber(text);
  return Number.isInteger(count) && count >= min && count <= max ? count : undefined;
}
