import { Parser } from '@lezer/common';
import { highlightCode, Highlighter, tagHighlighter, tags } from '@lezer/highlight';
import { parser as javascript } from '@lezer/javascript';
import { CodeLanguage, Token } from './tokens';

/** Only what has a colour gets a class, because every class costs the page an element. */
const COLOURS: Highlighter = tagHighlighter([
  { tag: [tags.keyword, tags.meta], class: 'tok-keyword' },
  { tag: [tags.typeName, tags.className, tags.namespace], class: 'tok-typeName' },
  { tag: [tags.string, tags.regexp, tags.escape], class: 'tok-string' },
  { tag: [tags.number, tags.bool, tags.atom], class: 'tok-number' },
  { tag: tags.comment, class: 'tok-comment' },
]);

/** Most readers never open an HTML or CSS file, so those parsers are fetched apart. */
export async function loadParser(language: CodeLanguage): Promise<Parser> {
  if (language === 'ts') return javascript.configure({ dialect: 'ts' });
  if (language === 'json') return javascript.configure({ top: 'SingleExpression' });
  return (await (language === 'html' ? import('@lezer/html') : import('@lezer/css'))).parser;
}

/** Splits code into lines of classified tokens. Joined again, they are exactly the code. */
export function highlight(code: string, parser: Parser): Token[][] {
  let line: Token[] = [];
  const lines = [line];
  const append = (text: string, classes: string): void => {
    const last = line.at(-1);
    // Space has no colour, so it can join any token.
    if (last && (last.classes === classes || !text.trim()))
      line[line.length - 1] = { text: last.text + text, classes: last.classes };
    else if (last && !last.text.trim()) line[line.length - 1] = { text: last.text + text, classes };
    else line.push({ text, classes });
  };
  highlightCode(code, parser.parse(code), COLOURS, append, () => {
    append('\n', '');
    lines.push((line = []));
  });
  return line.length > 0 ? lines : lines.slice(0, -1);
}
