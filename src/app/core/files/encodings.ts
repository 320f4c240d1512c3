import { faultIn } from './mend';
import { decodeStrictly, sniffUnicode } from './unicode';

/** Encodings that no file announces, the likeliest first, each with the file names that point to it. */
const LEGACY: readonly { encoding: string; names?: RegExp }[] = [
  { encoding: 'Shift_JIS' },
  { encoding: 'EUC-JP' },
  { encoding: 'Windows-1252' },
  { encoding: 'Big5', names: /\b(tw|hk|hant)\b/i },
  { encoding: 'GBK', names: /\b(zh|cn)\b/i },
  { encoding: 'EUC-KR', names: /\b(ko|kr)\b/i },
  { encoding: 'Windows-1251', names: /(?<!\ben-)\b(ru|uk|bg)\b/i },
];
/** Wrongly decoded bytes often give a stray kanji, but seldom kana or a whole word. */
const JAPANESE_SIGNS = [/[ぁ-んァ-ヶ]{2}/, /(?<![a-z])[一-龠]+(?![a-z])/i];

/** A file as the reader gave it, and as it is stored. */
export interface SourceFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** The reader's choice, where the encoding is uncertain. */
  readonly encoding?: string;
}

interface Reading {
  readonly text: string;
  readonly encoding: string;
}

export interface DecodedText extends Reading {
  readonly hasBom: boolean;
  /** Every encoding that the bytes could be in. Empty when there is no doubt. */
  readonly candidates: readonly string[];
}

/** Undefined when the bytes break the encoding that they announce. */
export function decodeFile(source: SourceFile): DecodedText | undefined {
  const sniffed = sniffUnicode(source.bytes);
  const encoding = (sniffed?.encoding ?? 'utf-8').toUpperCase();
  const text = decodeStrictly(source.bytes, encoding);
  if (text !== undefined) return { text, encoding, hasBom: !!sniffed?.hasBom, candidates: [] };
  return sniffed ? undefined : guess(source);
}

function guess({ name, bytes, encoding: chosen }: SourceFile): DecodedText | undefined {
  const possible = [
    ...damagedUtf8(bytes),
    ...LEGACY.flatMap(({ encoding }) => {
      const text = decodeStrictly(bytes, encoding);
      return text === undefined ? [] : { text, encoding };
    }),
  ];
  // In Shift_JIS and Big5 a character can end in the byte of a backslash, which breaks other readings.
  const wellFormed = possible.filter(({ text }) => !faultIn(text));
  const readings = wellFormed.length > 0 ? wellFormed : possible;
  const japanese = readings.filter(({ encoding }) => /JIS|JP/.test(encoding));
  const named = LEGACY.find(({ names }) => names?.test(name.replaceAll('_', '-')))?.encoding;
  const [best] = [
    ...[chosen, 'UTF-8', named].flatMap((wanted) =>
      readings.filter(({ encoding }) => encoding === wanted),
    ),
    ...JAPANESE_SIGNS.flatMap((sign) => japanese.filter(({ text }) => sign.test(text))),
    ...readings.filter(({ encoding }) => encoding === 'Windows-1252'),
    ...readings,
  ];
  return best && { ...best, hasBom: false, candidates: readings.map(({ encoding }) => encoding) };
}

/** UTF-8 with a few stray bytes, which any other reading would garble throughout. */
function damagedUtf8(bytes: Uint8Array): Reading[] {
  const text = new TextDecoder().decode(bytes);
  const wide = text.replace(/[ -~\s]/g, '');
  const sound = wide.replaceAll('\ufffd', '');
  return sound.length > 2 * (wide.length - sound.length) ? [{ text, encoding: 'UTF-8' }] : [];
}
