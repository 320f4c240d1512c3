import { Language } from '../../core/i18n/language';
import { foldForSearch } from '../../core/text';
import { parseMessages } from '../content/error-messages';
import { ExplainedError } from '../error-pages';
import { hasWord, wordsOf } from './matches';

/** A query this long, without its spaces, is taken for a phrase from a message. */
const PHRASE_LENGTH = 10;
const BARE_CODE = /^(?:error|エラー|えらー)?(?:ts\(?)?(\d{4,6})\)?[:.]?$/;
const NAMED_CODE = /(?<![a-z\d.])(?:ts ?\(?(\d{4,6})|ng ?(\d{4,5}))(?!\d)/;

/** One of an error's messages, folded ahead of any search. */
interface IndexedMessage {
  readonly message: string;
  readonly squeezed: string;
  /** With the error's name and titles. */
  readonly words: string;
}

/** An error with its messages in both languages. */
export interface ErrorEntry {
  readonly error: ExplainedError;
  readonly messages: readonly IndexedMessage[];
}

export interface ErrorHit {
  readonly error: ExplainedError;
  readonly message: string;
  /** The query is this error's code or message, or a phrase of it, and not just words that it has. */
  readonly isExact: boolean;
}

/** Indexes a messages.txt. The reader's language goes first. */
export function indexError(error: ExplainedError, language: Language, text = ''): ErrorEntry {
  const messages = parseMessages(text).map((message) => ({
    message,
    squeezed: squeeze(message),
    words: foldForSearch([error.name, error.title.en, error.title.ja, message].join('\n')),
  }));
  return { error, messages: language === 'en' ? messages : messages.reverse() };
}

/** The code in an address or a pasted message, as `2322` or `NG8002`, however it is written. */
export function readErrorId(text: string): string | undefined {
  const [, typescript, angular] = NAMED_CODE.exec(foldForSearch(text)) ?? [];
  return angular ? `NG${angular}` : (typescript ?? BARE_CODE.exec(squeeze(text))?.[1]);
}

/** The errors that a code, a pasted message or some words lead to, the best first. */
export function searchErrors(entries: readonly ErrorEntry[], query: string): ErrorHit[] {
  const id = readErrorId(query);
  const pasted = squeeze(query);
  const words = wordsOf(query);
  if (words.length === 0) return [];

  const all = entries.flatMap(({ error, messages }) =>
    messages.map((message) => ({ error, ...message })),
  );
  const byMessage = all
    .flatMap((hit) => {
      const match = matchMessage(pasted, hit.squeezed);
      return match ? [{ ...hit, ...match }] : [];
    })
    // A chain's first line is the error itself, and the rest are its reasons.
    .sort((a, b) => a.first - b.first || a.second - b.second || b.length - a.length);
  const exact = [
    ...[...byMessage, ...all].filter(({ error }) => error.id === id),
    ...byMessage,
    ...all.filter((hit) => pasted.length >= PHRASE_LENGTH && hit.squeezed.includes(pasted)),
  ];
  const byWords = all.filter((hit) => words.every((word) => hasWord(hit.words, word)));
  return [...exact, ...byWords]
    .map(({ error, message }, index) => ({ error, message, isExact: index < exact.length }))
    .filter((hit, index, hits) => hits.findIndex(({ error }) => error === hit.error) === index);
}

/** Without what copying changes: case, width, wrapping and the shape of quotes. */
function squeeze(text: string): string {
  return foldForSearch(text)
    .replace(/\s+/g, '')
    .replace(/[‘’“”"`]/g, "'");
}

/** If a text has all of a message's fixed phrases in order: where the first two are, and how long all are. */
function matchMessage(
  text: string,
  message: string,
): { first: number; second: number; length: number } | undefined {
  const phrases = message
    .replace(/[.。?]$/, '')
    .split(/\{\d\}/)
    .filter(Boolean);
  const starts: number[] = [];
  let end = 0;
  for (const phrase of phrases) {
    const start = text.indexOf(phrase, end);
    if (start === -1) return undefined;
    starts.push(start);
    end = start + phrase.length;
  }
  const [first, second = end] = starts;
  return first === undefined ? undefined : { first, second, length: phrases.join('').length };
}
