import { foldForSearch } from '../../core/text';

export interface Piece {
  readonly text: string;
  readonly isMatch: boolean;
}

/** A character with the marks that fold into it. */
const CHARACTER = /\P{M}[\p{M}ﾞﾟ]*/gu;

/** The words of a query, folded. */
export function wordsOf(query: string): string[] {
  return foldForSearch(query).split(/\s+/).filter(Boolean);
}

/** Kata puts spaces around Latin words in Japanese, and readers do not type them. */
const ignoresSpaces = (word: string): boolean => /\P{ASCII}/u.test(word);

/** Whether a folded text has a word, even inside another: Japanese has no spaces to match at. */
export function hasWord(folded: string, word: string): boolean {
  return (ignoresSpaces(word) ? folded.replaceAll(' ', '') : folded).includes(word);
}

/** Where a word occurs, in the text as it is written. Folding can change a text's length. */
export function rangesOf(text: string, word: string): { from: number; to: number }[] {
  let folded = '';
  const sources: { from: number; to: number }[] = [];
  for (const { 0: character, index } of text.matchAll(CHARACTER)) {
    const plain = foldForSearch(character);
    if (plain === ' ' && ignoresSpaces(word)) continue;
    folded += plain;
    while (sources.length < folded.length)
      sources.push({ from: index, to: index + character.length });
  }
  const ranges = [];
  for (let at = folded.indexOf(word); at !== -1; at = folded.indexOf(word, at + word.length))
    ranges.push({ from: sources[at]?.from ?? 0, to: sources[at + word.length - 1]?.to ?? 0 });
  return ranges;
}

/** Cuts a text into the pieces that match a query and those between them. */
export function splitAtMatches(text: string, query: string): Piece[] {
  const matched = new Array<boolean>(text.length).fill(false);
  for (const { from, to } of wordsOf(query).flatMap((word) => rangesOf(text, word)))
    matched.fill(true, from, to);
  const starts = [...matched.keys()].filter((at) => matched[at] !== matched[at - 1]);
  return starts.map((start, index) => ({
    text: text.slice(start, starts[index + 1]),
    isMatch: !!matched[start],
  }));
}
