import type { Parser } from '@lezer/common';
import { classHighlighter, highlightCode } from '@lezer/highlight';
import { parser as html } from '@lezer/html';
import { parser as javascript } from '@lezer/javascript';

export interface Token {
  readonly text: string;
  readonly classes: string;
}

export const TYPESCRIPT: Parser = javascript.configure({ dialect: 'ts' });
const JSON_VALUE: Parser = javascript.configure({ top: 'SingleExpression' });

export function parserFor(fileName: string): Parser {
  if (fileName.endsWith('.html')) return html;
  return fileName.endsWith('.json') ? JSON_VALUE : TYPESCRIPT;
}

/** Splits code into lines of classified tokens. Joined again, they are exactly the code. */
export function highlight(code: string, parser: Parser): Token[][] {
  let line: Token[] = [];
  const lines = [line];
  highlightCode(
    code,
    parser.parse(code),
    classHighlighter,
    (text, classes) => line.push({ text, classes }),
    () => {
      line.push({ text: '\n', classes: '' });
      lines.push((line = []));
    },
  );
  return line.length > 0 ? lines : lines.slice(0, -1);
}
