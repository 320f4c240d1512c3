import { Options } from './options';

/** One buffer of code, which `// @filename:` lines may split into files. */
export interface Program {
  readonly code: string;
  readonly options: Options;
  /** The code cannot change how it is checked: it sets no option, and all its files are TypeScript. */
  readonly optionsAreFinal?: boolean;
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

const MARKER = /^[ \t]*\/\/[ \t]*@filename:[ \t]*(\S+)[ \t]*$/gim;

export function splitFiles(code: string): ProgramFile[] {
  const markers = [...code.matchAll(MARKER)];
  const starts = markers.map((marker) => ({
    name: marker[1] ?? '',
    offset: marker.index + marker[0].length,
  }));
  if (markers.length === 0 || code.slice(0, markers[0]?.index).trim())
    starts.unshift({ name: 'input.ts', offset: 0 });

  const taken = new Set<string>();
  return starts.map(({ name, offset }) => {
    const end = markers.find(({ index }) => index >= offset)?.index;
    return { path: claimPath(name, taken), text: code.slice(offset, end), offset };
  });
}

/** No text may go unchecked, so a repeated name is numbered and any other kind of file becomes `.ts`. */
function claimPath(name: string, taken: Set<string>): string {
  const parts = name.split(/[\\/]/).filter((part) => !/^\.{0,2}$/.test(part));
  const wanted = `/${parts.join('/')}${/\.(tsx|[cm]?ts)$/.test(name) ? '' : '.ts'}`;
  let path = wanted;
  for (let copy = 2; taken.has(path); copy++) path = wanted.replace(/(\.d)?\.\w+$/, `(${copy})$&`);
  taken.add(path);
  return path;
}
