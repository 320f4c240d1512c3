import type { Parser } from '@lezer/common';
import { classHighlighter, highlightCode } from '@lezer/highlight';

export interface Token {
  readonly text: string;
  readonly classes: string;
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
