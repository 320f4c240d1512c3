export type Phrase =
  | { readonly kind: 'text' | 'codespan'; readonly text: string }
  | { readonly kind: 'strong' | 'em'; readonly phrases: readonly Phrase[] }
  | {
      readonly kind: 'link';
      readonly phrases: readonly Phrase[];
      readonly path: string;
      readonly query: Readonly<Record<string, string>>;
    };

export type Block =
  | { readonly kind: 'paragraph' | 'heading'; readonly phrases: readonly Phrase[] }
  | { readonly kind: 'list'; readonly items: readonly (readonly Phrase[])[] };

/** The shortest run of text that does not end inside a code span. */
const INSIDE = '(?:`[^`]*`|[^`])+?';
const MARKUP = new RegExp(
  [
    '(?<ticks>`+)(?<code>.+?)\\k<ticks>(?!`)',
    '\\\\(?<escaped>[^\\w\\s])',
    `\\*\\*(?<strong>${INSIDE})\\*\\*`,
    `(?<mark>\\b_|\\*)(?=\\S)(?<em>${INSIDE})\\k<mark>`,
    `\\[(?<label>${INSIDE})\\]\\((?<href>[^)\\s]+)\\)`,
  ].join('|'),
  'g',
);

/**
 * Reads the little Markdown that lessons use. A full parser would delay a lesson's first paint,
 * so one is kept for the tests, which check that both read every lesson alike.
 */
export function parseMarkdown(markdown: string): Block[] {
  return markdown
    .replaceAll('\r\n', '\n')
    .trim()
    .split(/\n{2,}/)
    .map((text): Block => {
      if (text.startsWith('## ')) return { kind: 'heading', phrases: phrasesOf(text.slice(3)) };
      if (!text.startsWith('- ')) return { kind: 'paragraph', phrases: phrasesOf(text) };
      return { kind: 'list', items: text.slice(2).split('\n- ').map(phrasesOf) };
    });
}

function phrasesOf(text: string): Phrase[] {
  const phrases: Phrase[] = [];
  let position = 0;
  const takeTextUpTo = (end: number): void => {
    if (end > position) phrases.push({ kind: 'text', text: text.slice(position, end) });
  };
  for (const match of text.matchAll(MARKUP)) {
    takeTextUpTo(match.index);
    phrases.push(phraseOf(match.groups ?? {}));
    position = match.index + match[0].length;
  }
  takeTextUpTo(text.length);
  return phrases;
}

function phraseOf(groups: Partial<Record<string, string>>): Phrase {
  const { code, escaped, strong, em, label = '', href = '' } = groups;
  if (code) return { kind: 'codespan', text: code.replace(/^ (.+) $/, '$1') };
  if (escaped) return { kind: 'text', text: escaped };
  if (strong) return { kind: 'strong', phrases: phrasesOf(strong) };
  if (em) return { kind: 'em', phrases: phrasesOf(em) };
  const [path = '', search] = href.split('?');
  const query = Object.fromEntries(new URLSearchParams(search));
  return { kind: 'link', phrases: phrasesOf(label), path, query };
}
