import { Options } from './options';
import { ShownComponent } from './sandbox/messages';

/** A stretch of the buffer, in UTF-16 offsets. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** A span with the 1-based line and column of its start. */
export interface Place extends Span {
  readonly line: number;
  readonly column: number;
}

export interface Diagnostic extends Place {
  /** TypeScript's code, or a negative one for Angular's own. `codeName` writes both. */
  readonly code: number;
  readonly message: string;
  readonly isWarning?: boolean;
  readonly related: readonly Related[];
}

/** Another place that a diagnostic names: in the buffer, or in a library, whose line is then quoted. */
export interface Related extends Partial<Place> {
  readonly message: string;
  readonly library?: string;
  readonly excerpt?: string;
}

/** Angular writes its NG8002 as -998002. */
const ANGULAR_CODE = /^-99/;

/** A code as the compilers print it, such as `TS2322` or `NG8002`. */
export function codeName(code: number): string {
  return code < 0 ? String(code).replace(ANGULAR_CODE, 'NG') : `TS${code}`;
}

/** A code as addresses and examples give it, such as `2322` or `NG8002`. */
export function codeId(code: number): string {
  return codeName(code).replace('TS', '');
}

/** The inverse of `codeId`. */
export function parseCodeId(id: string): number {
  return Number(id.replace('NG', '-99'));
}

/** Whether a program does not compile. */
export function hasErrors(analysis: Analysis | undefined): boolean {
  return analysis?.diagnostics.some(({ isWarning }) => !isWarning) ?? false;
}

export interface TypeInfo extends Span {
  readonly text: string;
}

/** A full-width character outside strings and comments. */
export interface WideCharacter extends Place {
  readonly character: string;
  readonly ascii: string;
}

/** Kata's own remark, on an option that it could not set or on something that it does not have. */
export interface Note {
  readonly kind:
    'unknownOption' | 'badValue' | 'finalOptions' | 'package' | 'node' | 'jsxFile' | 'jsxLibrary';
  readonly name: string;
  readonly value?: string;
  /** Absent for an option that came from a link. */
  readonly place?: Place;
}

export interface Analysis {
  readonly diagnostics: readonly Diagnostic[];
  readonly notes: readonly Note[];
  /** The answers to `// ^?` lines, each placed on its own comment. */
  readonly queries: readonly TypeInfo[];
  readonly wideCharacters: readonly WideCharacter[];
  /** What the program's tsconfig.json sets, if it has one. */
  readonly configured?: Options;
  /** Whether it runs in a preview: it uses Angular or the DOM. */
  readonly usesPage: boolean;
}

export interface Completion {
  readonly label: string;
  readonly sortText: string;
  /** What to write, and from where, when that is not just the label at the word. */
  readonly insert?: { readonly text: string; readonly from: number };
}

export interface Emitted {
  readonly javascript: string;
  readonly declarations: string;
}

/** What it takes to build a program outside Kata. */
export interface Outline {
  /** The paths of the files that run, in order. */
  readonly roots: readonly string[];
  readonly packages: readonly string[];
  /** As in a tsconfig.json. */
  readonly compilerOptions: Readonly<Record<string, unknown>>;
  readonly usesPage: boolean;
  readonly angular?: {
    /** A tsconfig.json's `angularCompilerOptions`. */
    readonly options: object;
    /** The entry points of packages that run. */
    readonly entries: readonly string[];
    /** What to show, where the program bootstraps nothing. */
    readonly shown?: ShownComponent;
    /** The selectors that the page needs elements for. */
    readonly hosts: readonly string[];
  };
}

/** A doc comment, as plain text. */
export interface Documentation {
  readonly text: string;
  readonly tags: readonly { readonly name: string; readonly text: string }[];
}

/** A name's type and what its doc comment says. */
export interface Description {
  readonly signature: string;
  readonly documentation: Documentation;
}

/** The call that the cursor is in. */
export interface SignatureHelp extends Description {
  /** The parameter being written, as a stretch of `signature`. */
  readonly parameter?: Span & { readonly documentation: string };
  /** Which overload this is, from 1. */
  readonly overload: number;
  readonly overloads: number;
}

/** Where a name is declared: in the buffer, or in a library, whose declaration is then quoted. */
export type Definition = Span | { readonly library: string; readonly excerpt: string };

/** A stretch of the buffer and what replaces it. */
export interface TextEdit extends Span {
  readonly insert: string;
}

export interface QuickFix {
  readonly description: string;
  readonly edits: readonly TextEdit[];
}

/** The name to be changed, or the compiler's reason why it cannot be. */
export type RenameTarget = { readonly name: string } | { readonly refusal: string };
