import { Span } from './analysis';

/** A `// @name: value` comment, the way in which the official Playground's code sets an option. */
export interface OptionLine extends Span {
  readonly name: string;
  readonly value: string;
}

const OPTION_LINE = /^[ \t]*\/\/[ \t]*@(\w+)[ \t]*(?::(.*))?$/gm;

/** Written like options, but meant for Twoslash, which draws the handbook's samples. */
const TWOSLASH_DIRECTIVES = new Set(
  [
    'annotate',
    'emit',
    'error',
    'errors',
    'filename',
    'keepNotations',
    'log',
    'noErrors',
    'noErrorsCutted',
    'noErrorValidation',
    'noStaticSemanticInfo',
    'showEmit',
    'showEmittedFile',
    'warn',
  ].map((name) => name.toLowerCase()),
);

/** The option lines of some code, in order. One with no value means `true`. */
export function findOptionLines(code: string): OptionLine[] {
  return [...code.matchAll(OPTION_LINE)]
    .map(({ 0: line, 1: name = '', 2: value = '', index }) => ({
      name,
      value: value.trim() || 'true',
      from: index + line.indexOf('//'),
      to: index + line.length,
    }))
    .filter(({ name }) => !TWOSLASH_DIRECTIVES.has(name.toLowerCase()));
}
