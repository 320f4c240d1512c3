import { findOptionLines } from './option-lines';
import { FILE_TYPE, FILE_TYPES, isFormOption, Options, parseOptions } from './options';

/** One buffer of code, which `// @filename:` lines may split into files. */
export interface Program {
  readonly code: string;
  readonly options: Options;
  /** The code cannot change how it is checked: it sets no option, and none of its files is JavaScript. */
  readonly optionsAreFinal?: boolean;
  /** Read-only files that the code can import, by path. A `/main.ts` among them is run. */
  readonly support?: Readonly<Record<string, string>>;
}

export interface ProgramFile {
  /** From the root, as in `/menu.ts`. */
  readonly path: string;
  readonly text: string;
  /** Where `text` starts in the buffer. */
  readonly offset: number;
}

export const MAX_CODE_BYTES = 500_000;

export function isTooLarge(code: string): boolean {
  return code.length > MAX_CODE_BYTES || new TextEncoder().encode(code).length > MAX_CODE_BYTES;
}

/** What the code's own lines set: the form's options parsed, and the others as text. */
export function optionsInCode({ code, optionsAreFinal }: Program): Options {
  const lines = optionsAreFinal ? [] : findOptionLines(code);
  const others = lines.filter(({ name }) => !isFormOption(name));
  return {
    ...Object.fromEntries(others.map(({ name, value }) => [name.toLowerCase(), value])),
    ...parseOptions(lines.map(({ name, value }) => [name, value])).options,
  };
}

/** A line in the code wins over the program's options. */
export function optionsInForce(program: Program): Options {
  return { ...program.options, ...optionsInCode(program) };
}

const MARKER = /^[ \t]*\/\/[ \t]*@filename:[ \t]*(\S+)[ \t]*$/gim;
const TYPESCRIPT_FILE = /\.(tsx|[cm]?ts|json|html|css)$/;
const CHECKABLE_FILE = /\.([jt]sx|[cm]?[jt]s|json|html|css)$/;

/** Whether a file is TypeScript or JavaScript. */
export function isScript(path: string): boolean {
  return /\.[cm]?[jt]sx?$/.test(path);
}

/** Whether a file is a template or a style sheet, which TypeScript does not read. */
export function isResource(path: string): boolean {
  return /\.(html|css)$/.test(path);
}

/** Whether a program's `fetch` can get a file. */
export function isServed(path: string): boolean {
  return isResource(path) || path.endsWith('.json');
}

/** A program's files. As on the official site, `filetype` and `jsx` decide what an unnamed one is. */
export function filesOf(program: Program): ProgramFile[] {
  const { jsx } = optionsInForce(program);
  const type = FILE_TYPES.find((known) => known === program.options[FILE_TYPE]) ?? 'ts';
  const hasJsx = type !== 'd.ts' && /^([1-5]|preserve|react.*)$/i.test(String(jsx));
  const kinds = program.optionsAreFinal ? TYPESCRIPT_FILE : CHECKABLE_FILE;
  return splitFiles(program.code, `input.${type}${hasJsx ? 'x' : ''}`, kinds);
}

/** Splits a buffer at its `// @filename:` lines. */
export function splitFiles(
  code: string,
  firstName = 'input.ts',
  kinds = CHECKABLE_FILE,
): ProgramFile[] {
  const markers = [...code.matchAll(MARKER)];
  const starts = markers.map((marker) => ({
    name: marker[1] ?? '',
    offset: marker.index + marker[0].length,
  }));
  if (markers.length === 0 || code.slice(0, markers[0]?.index).trim())
    starts.unshift({ name: firstName, offset: 0 });

  const taken = new Set<string>();
  return starts.map(({ name, offset }) => {
    const end = markers.find(({ index }) => index >= offset)?.index;
    // No text may go unchecked, so any other kind of file becomes TypeScript.
    const path = claimPath(kinds.test(name) ? name : `${name}.ts`, taken);
    return { path, text: code.slice(offset, end), offset };
  });
}

/** A repeated name is numbered, so that neither file hides the other. */
function claimPath(name: string, taken: Set<string>): string {
  const parts = name.split(/[\\/]/).filter((part) => !/^\.{0,2}$/.test(part));
  const wanted = `/${parts.join('/')}`;
  let path = wanted;
  for (let copy = 2; taken.has(path); copy++) path = wanted.replace(/(\.d)?\.\w+$/, `(${copy})$&`);
  taken.add(path);
  return path;
}
