import { CHAPTER_NAMES } from '../../../content/chapter-names';
import { codeName } from '../../compiler/analysis';
import { Language } from '../../core/i18n/language';
import { foldForSearch } from '../../core/text';
import { parseExamples } from '../content/examples';
import { plainLines } from '../content/plain-text';
import { Lesson } from '../lessons';
import { hasWord, rangesOf, wordsOf } from './matches';

const EXCERPT_BEFORE = 24;
const EXCERPT_LENGTH = 110;

/** What a word is worth by where it is found. Each passage that has it adds one. */
const WEIGHTS = { titles: 100, keywords: 80, chapterNames: 60 } as const;
const NAMES = ['titles', 'keywords', 'chapterNames'] as const;
/** A query that is the whole of a name counts this many times over. */
const WHOLE_NAME = 3;

interface Searchable {
  readonly text: string;
  readonly folded: string;
}

/** Its names are in both languages: a Japanese reader often knows a feature by its English name. */
export interface Entry extends Readonly<Record<(typeof NAMES)[number], readonly Searchable[]>> {
  readonly lesson: Lesson;
  /** Prose, then error messages, then code. */
  readonly passages: readonly Searchable[];
}

export interface Hit {
  readonly lesson: Lesson;
  /** The other name that the lesson was found by. */
  readonly keyword?: string;
  readonly excerpt: string;
}

const withFolded = (text: string): Searchable => ({ text, folded: foldForSearch(text) });

export function indexLesson(
  lesson: Lesson,
  language: Language,
  markdown = '',
  examplesText = '',
  keywords = '',
): Entry {
  const examples = parseExamples(examplesText);
  const texts = [
    ...plainLines(markdown),
    ...examples.flatMap(({ errors }) =>
      errors.map(({ code, message }) => `${codeName(code)}: ${message[language]}`),
    ),
    ...examples.flatMap(({ code }) => code.split('\n')),
  ];
  return {
    lesson,
    titles: Object.values(lesson.title).map(withFolded),
    keywords: keywords.split(/\r?\n/).filter(Boolean).map(withFolded),
    chapterNames: CHAPTER_NAMES[lesson.chapter].map(withFolded),
    passages: texts.filter((text) => text.trim()).map(withFolded),
  };
}

/** The lessons that have every word, the best first. */
export function search(entries: readonly Entry[], query: string): Hit[] {
  const words = wordsOf(query);
  if (words.length === 0) return [];

  return entries
    .map((entry) => ({ entry, scores: words.map((word) => scoreOf(entry, word)) }))
    .filter(({ scores }) => !scores.includes(0))
    .map(({ entry, scores }) => ({
      entry,
      score: scores.reduce((sum, score) => sum + score, wholeNameScore(entry, words)),
    }))
    .sort((a, b) => b.score - a.score)
    .map(({ entry }) => ({
      lesson: entry.lesson,
      keyword: keywordOf(entry, words),
      excerpt: excerptOf(entry, words),
    }));
}

function weightOf(entry: Entry, matches: (folded: string) => boolean): number {
  const place = NAMES.find((names) => entry[names].some(({ folded }) => matches(folded)));
  return place ? WEIGHTS[place] : 0;
}

function scoreOf(entry: Entry, word: string): number {
  const inText = entry.passages.filter(({ folded }) => hasWord(folded, word)).length;
  return weightOf(entry, (name) => hasWord(name, word)) + inText;
}

function wholeNameScore(entry: Entry, words: readonly string[]): number {
  return WHOLE_NAME * weightOf(entry, (name) => name.replaceAll(' ', '') === words.join(''));
}

function keywordOf(
  { titles, keywords, chapterNames }: Entry,
  words: readonly string[],
): string | undefined {
  const hasAll = ({ folded }: Searchable): boolean => words.every((word) => hasWord(folded, word));
  // A hit shows its title and its chapter anyway.
  const [en, ja] = chapterNames;
  return [...titles, en, ja].some((name) => name && hasAll(name))
    ? undefined
    : keywords.find(hasAll)?.text;
}

/** From the first passage that has the most words, around the longest of them. */
function excerptOf({ passages }: Entry, words: readonly string[]): string {
  const [best] = passages
    .map((passage) => ({
      passage,
      found: words.filter((word) => hasWord(passage.folded, word)),
    }))
    .sort((a, b) => b.found.length - a.found.length);
  if (!best) return '';
  const { passage, found } = best;
  const [word] = found.sort((a, b) => b.length - a.length);
  const [match] = word ? rangesOf(passage.text, word) : [];
  let start = Math.max(0, (match?.from ?? 0) - EXCERPT_BEFORE);
  while (/\w/.test(passage.text[start - 1] ?? '')) start--;
  const end = start + EXCERPT_LENGTH;
  return (
    (start > 0 ? '…' : '') +
    passage.text.slice(start, end).trim() +
    (end < passage.text.length ? '…' : '')
  );
}
