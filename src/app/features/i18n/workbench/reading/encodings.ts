import { decodeStrictly, sniffUnicode } from '../../../../core/unicode';

/** Encodings that no file announces, by their usual names, the likeliest first. */
const LEGACY = ['Shift_JIS', 'EUC-JP', 'Windows-1252', 'GBK', 'Big5', 'EUC-KR', 'Windows-1251'];
/** Wrongly decoded bytes often give a stray kanji, but seldom kana or a whole word. */
const JAPANESE_SIGNS = [/[ぁ-んァ-ヶ]{2}/, /(?<![a-z])[一-龠]+(?![a-z])/i];

export interface DecodedText {
  readonly text: string;
  readonly encoding: string;
  readonly hasBom: boolean;
  /** Every encoding that the bytes could be in. Empty when there is no doubt. */
  readonly candidates: readonly string[];
}

/** Undefined when the bytes break the encoding that they announce. */
export function decodeFile(bytes: Uint8Array, chosen?: string): DecodedText | undefined {
  const sniffed = sniffUnicode(bytes);
  const encoding = (sniffed?.encoding ?? 'utf-8').toUpperCase();
  const text = decodeStrictly(bytes, encoding);
  if (text !== undefined) return { text, encoding, hasBom: !!sniffed?.hasBom, candidates: [] };
  if (sniffed) return undefined;

  const readings = LEGACY.flatMap((encoding) => {
    const text = decodeStrictly(bytes, encoding);
    return text === undefined ? [] : { text, encoding };
  });
  const japanese = readings.filter(({ encoding }) => /JIS|JP/.test(encoding));
  const best =
    readings.find(({ encoding }) => encoding === chosen) ??
    JAPANESE_SIGNS.flatMap((sign) => japanese.filter(({ text }) => sign.test(text)))[0] ??
    readings.find((reading) => !japanese.includes(reading));
  return best && { ...best, hasBom: false, candidates: readings.map(({ encoding }) => encoding) };
}
