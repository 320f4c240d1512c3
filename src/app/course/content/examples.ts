import { parseCodeId } from '../../compiler/analysis';
import { parseOptions } from '../../compiler/options';
import { Program } from '../../compiler/program';
import { Localized } from '../../core/i18n/language';

export interface StatedError {
  /** Counted from 1 in the example's code. */
  readonly line: number;
  readonly code: number;
  /** Columns from 0; `to` is not included. */
  readonly from: number;
  readonly to: number;
  readonly message: Localized;
}

export interface StatedType {
  /** The line of the `// ^?` comment. */
  readonly line: number;
  readonly text: string;
}

const OUTPUT_TAGS = ['prints', 'throws'] as const;

export interface StatedOutput {
  readonly tag: (typeof OUTPUT_TAGS)[number];
  readonly text: string;
}

/** A program with everything that is claimed about it. A test holds each claim to the compiler. */
export interface Example extends Program {
  readonly name: string;
  readonly errors: readonly StatedError[];
  readonly types: readonly StatedType[];
  readonly output: readonly StatedOutput[];
  /** For a program that draws a page: the text on it. */
  readonly shows?: string;
  /** The emitted JavaScript, where the example shows it. */
  readonly emits?: string;
  /** The emitted declarations, likewise. */
  readonly declares?: string;
}

const CLAIM = /^\s*\/\/ @(error|en|ja|prints|throws|shows|emits|declares)(?: (.*))?$/;
const QUERY = /^(\s*\/\/\s*\^\?)\s*(.*)$/;

/** Reads an examples.ts file. docs/lessons.md describes the format. */
export function parseExamples(text: string): Example[] {
  return text
    .split(/^\/\/ @example /m)
    .slice(1)
    .map((section) => parseExample(section.trimEnd().split(/\r?\n/)));
}

function parseExample([header = '', ...lines]: string[]): Example {
  const [name = '', ...settings] = header.split(' ');
  const { options, ignored } = parseOptions(new URLSearchParams(settings.join('&')));
  if (ignored.length > 0)
    throw new SyntaxError(`Unknown options in example ${name}: ${ignored.join()}`);

  const code: string[] = [];
  const types: StatedType[] = [];
  const claims: { tag: string; text: string; line: number }[] = [];
  for (const line of lines) {
    const [, tag, text = ''] = CLAIM.exec(line) ?? [];
    const [, query, type = ''] = QUERY.exec(line) ?? [];
    if (tag) claims.push({ tag, text, line: code.length });
    else code.push(query ?? line);
    if (query) types.push({ line: code.length, text: type });
  }

  const joined = (wanted: string, among = claims): string | undefined => {
    const texts = among.filter(({ tag }) => tag === wanted).map(({ text }) => text);
    return texts.length > 0 ? texts.join('\n') : undefined;
  };
  const errors = claims.flatMap(({ tag, text, line }, index): StatedError[] => {
    if (tag !== 'error') return [];
    const [id = '', from = 0, to = 0] = text.split(/[ -]/);
    const next = claims.findIndex((claim, later) => later > index && claim.tag === 'error');
    const own = claims.slice(index, next === -1 ? undefined : next);
    return [
      {
        line,
        code: parseCodeId(id),
        from: Number(from),
        to: Number(to),
        message: { en: joined('en', own) ?? '', ja: joined('ja', own) ?? '' },
      },
    ];
  });
  const output = claims.flatMap(({ tag, text }) =>
    OUTPUT_TAGS.filter((known) => known === tag).map((known) => ({ tag: known, text })),
  );

  return {
    name,
    options,
    code: code.join('\n').trimEnd(),
    errors,
    types,
    output,
    shows: joined('shows'),
    emits: joined('emits'),
    declares: joined('declares'),
  };
}
