/** Where a Japanese heading may wrap. Fixed rules give every browser the same result. */
const PHRASE_BOUNDARY = new RegExp(
  [
    // After punctuation, and after を, which is always a particle.
    '(?<=[、。・：を])(?![、。」）])',
    // After kana that end particles and verbs. Those that join a compound, as in 組み立てる, are left out.
    '(?<=[のとにはがでもへやらばかるくうすつむないただずてき])(?=[\\p{sc=Han}\\p{sc=Katakana}\\w「])',
    // Inside loanwords that are too long for a phone.
    '(?<=[ァ-ー]{4})(?=シグネチャ|プロパティ|チェック|アクセス|リテラル|スタジオ|オプション)',
  ].join('|'),
  'u',
);

/** Splits Japanese between phrases. Other text stays whole. */
export function splitPhrases(text: string): string[] {
  return text.split(PHRASE_BOUNDARY);
}
