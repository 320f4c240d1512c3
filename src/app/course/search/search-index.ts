import { Language } from '../../core/i18n/language';
import { foldForSearch } from '../../core/text';
import { parseExamples } from '../lesson';
import { Lesson } from '../index';

const EXCERPT_BEFORE = 24;
const EXCERPT_LENGTH = 110;

export interface Entry {
  readonly lesson: Lesson;
  /** Folded, in both languages: a Japanese reader often knows a feature by its English name. */
  readonly titles: string;
  /** Prose, then error messages, then code. */
  readonly passages: readonly { readonly text: string; readonly folded: string }[];
}

export interface Hit {
  readonly lesson: Lesson;
  readonly excerpt: string;
}

export function indexLesson(
  lesson: Lesson,
  language: Language,
  markdown = '',
  examplesText = '',
): Entry {
  const examples = parseExamples(examplesText);
  const prose = markdown
    .replace(/\b_([a-z ]+)_\b(?!`)/gi, '$1')
    .replace(/^(<!--.*|::.*|#+ )|\]\([^)]*\)|\[(?=[^\]]*\]\()|\*\*|`/gm, '');
  const texts = [
    ...prose.split('\n'),
    ...examples.flatMap(({ errors }) =>
      errors.map(({ code, message }) => `TS${code}: ${message[language]}`),
    ),
    ...examples.flatMap(({ code }) => code.split('\n')),
  ];
  return {
    lesson,
    titles: foldForSearch(`${lesson.title.en}\n${lesson.title.ja}`),
    passages: texts
      .filter((text) => text.trim())
      .map((text) => ({ text, folded: foldForSearch(text) })),
  };
}

/** Every word must occur, anywhere, even inside another: Japanese has no spaces to match at. */
export function search(entries: readonly Entry[], query: string): Hit[] {
  const words = foldForSearch(query).split(/\s+/).filter(Boolean);
  if (words.length === 0) return [];

  return entries
    .map((entry) => ({ entry, scores: words.map((word) => scoreOf(entry, word)) }))
    .filter(({ scores }) => !scores.includes(0))
    .map(({ entry, scores }) => ({ entry, score: scores.reduce((sum, score) => sum + score) }))
    .sort((a, b) => b.score - a.score)
    .map(({ entry }) => ({ lesson: entry.lesson, excerpt: excerptOf(entry, words) }));
}

function scoreOf({ titles, passages }: Entry, word: string): number {
  const inText = passages.filter(({ folded }) => foldedIncludes(folded, word)).length;
  return (foldedIncludes(titles, word) ? 100 : 0) + inText;
}

/** Kata puts spaces around Latin words in Japanese, and readers do not type them. */
function foldedIncludes(folded: string, word: string): boolean {
  return (
    folded.includes(word) || (/\P{ASCII}/u.test(word) && folded.replaceAll(' ', '').includes(word))
  );
}

/** From the first passage that has the most words, around the longest of them. */
function excerptOf({ passages }: Entry, words: readonly string[]): string {
  const [best] = passages
    .map((passage) => ({
      passage,
      found: words.filter((word) => foldedIncludes(passage.folded, word)),
    }))
    .sort((a, b) => b.found.length - a.found.length);
  if (!best) return '';
  const { passage, found } = best;
  const [word = ''] = found.sort((a, b) => b.length - a.length);
  let start = Math.max(0, passage.folded.indexOf(word) - EXCERPT_BEFORE);
  while (/\w/.test(passage.text[start - 1] ?? '')) start--;
  const end = start + EXCERPT_LENGTH;
  return (
    (start > 0 ? '…' : '') +
    passage.text.slice(start, end).trim() +
    (end < passage.text.length ? '…' : '')
  );
}
