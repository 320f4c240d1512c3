import { visit } from 'jsonc-parser';
import { findJsonFault, JsonFault } from '../json-fault';
import { applySplices, Splice } from './splice';

const OPENING_FENCE = /^[ \t]*(`{3,}|~{3,})[^\r\n]*\r?\n/m;

/** What is inside a Markdown fence, as a chat assistant hands it over, and how many lines came before. */
export function unfence(text: string): { inside: string; linesBefore: number } | undefined {
  const opening = /^\s*[{[/]/.test(text) ? null : OPENING_FENCE.exec(text);
  if (!opening) return undefined;
  const start = opening.index + opening[0].length;
  const rest = text.slice(start);
  // No line of JSON can begin with a fence, since a string cannot span lines.
  const closing = /^[ \t]*(```|~~~)/m.exec(rest);
  return {
    inside: rest.slice(0, closing?.index),
    linesBefore: text.slice(0, start).split('\n').length - 1,
  };
}

/** The first fault that cannot be mended, placed in the text as the reader has it. */
export function faultIn(text: string): JsonFault | undefined {
  const { inside = text, linesBefore = 0 } = unfence(text) ?? {};
  const fault = findJsonFault(inside, { allowTrailingComma: true });
  return fault && { ...fault, line: fault.line + linesBefore };
}

export interface Mended {
  readonly json: string;
  readonly hadComments: boolean;
  readonly hadTrailingCommas: boolean;
  readonly valueCount: number;
}

/** Takes the comments and trailing commas out of text that is otherwise valid JSON. */
export function mend(text: string): Mended {
  const comments: Splice[] = [];
  const commas: Splice[] = [];
  let valueCount = 0;
  let openComma: number | undefined;
  const next = (): void => (openComma = undefined);
  const close = (): void => {
    if (openComma !== undefined) commas.push({ start: openComma, end: openComma + 1 });
    next();
  };
  visit(
    text,
    {
      onComment: (offset, length) => comments.push(withItsSpace(text, offset, offset + length)),
      onSeparator: (character, offset) => (openComma = character === ',' ? offset : undefined),
      onLiteralValue: () => {
        valueCount++;
        next();
      },
      onObjectBegin: next,
      onArrayBegin: next,
      onObjectEnd: close,
      onArrayEnd: close,
    },
    { allowTrailingComma: true },
  );
  return {
    json: applySplices(text, [...comments, ...commas]),
    hadComments: comments.length > 0,
    hadTrailingCommas: commas.length > 0,
    valueCount,
  };
}

/** A comment at the end of a line takes the spaces before it, and one alone takes its line. */
function withItsSpace(text: string, start: number, end: number): Splice {
  const lineEnd = /[ \t]*(\r\n|\r|\n|$)/y;
  lineEnd.lastIndex = end;
  const after = lineEnd.exec(text);
  if (!after) return { start, end };
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
  const isAlone = start === 0 || text[start - 1] === '\n';
  return { start, end: isAlone ? end + after[0].length : end };
}
