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
  readonly related: readonly StatedRelated[];
}

/** Another line of the example that an error names. */
export interface StatedRelated {
  readonly line: number;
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

interface Claim {
  readonly tag: string;
  readonly text: string;
  /** The line of code above it. */
  readonly line: number;
}

const CLAIM = /^\s*\/\/ @(error|related|en|ja|prints|throws|shows|emits|declares)(?: (.*))?$/;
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
  const claims: Claim[] = [];
  for (const line of lines) {
    const [, tag, text = ''] = CLAIM.exec(line) ?? [];
    const [, query, type = ''] = QUERY.exec(line) ?? [];
    if (tag) claims.push({ tag, text, line: code.length });
    else code.push(query ?? line);
    if (query) types.push({ line: code.length, text: type });
  }

  const errors = sections(claims, 'error').map(toError);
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
    shows: joined(claims, 'shows'),
    emits: joined(claims, 'emits'),
    declares: joined(claims, 'declares'),
  };
}

/** Each claim with a tag, and those that follow it up to the next. */
function sections(claims: readonly Claim[], wanted: string): Claim[][] {
  const starts = claims.flatMap(({ tag }, index) => (tag === wanted ? [index] : []));
  return starts.map((start, index) => claims.slice(start, starts[index + 1]));
}

function joined(claims: readonly Claim[], wanted: string): string | undefined {
  const texts = claims.filter(({ tag }) => tag === wanted).map(({ text }) => text);
  return texts.length > 0 ? texts.join('\n') : undefined;
}

function messageIn(claims: readonly Claim[]): Localized {
  return { en: joined(claims, 'en') ?? '', ja: joined(claims, 'ja') ?? '' };
}

function toError(claims: readonly Claim[]): StatedError {
  const related = sections(claims, 'related');
  const [id = '', from = 0, to = 0] = claims[0]?.text.split(/[ -]/) ?? [];
  return {
    line: claims[0]?.line ?? 0,
    code: parseCodeId(id),
    from: Number(from),
    to: Number(to),
    message: messageIn(claims.slice(0, claims.length - related.flat().length)),
    related: related.map((own) => ({ line: Number(own[0]?.text), message: messageIn(own) })),
  };
}
