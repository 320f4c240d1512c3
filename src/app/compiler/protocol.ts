import { Language } from '../core/i18n/language';
import {
  Analysis,
  Completion,
  Definition,
  Description,
  Emitted,
  Outline,
  QuickFix,
  RenameTarget,
  SignatureHelp,
  TextEdit,
} from './analysis';
import { Program } from './program';
import { Bundle, OutputLine } from './sandbox/messages';

/** What the worker can be asked about a program. */
export interface CompilerOperations {
  readonly analyse: () => Analysis;
  readonly hover: (position: number) => Description | undefined;
  readonly completionsAt: (position: number) => Completion[];
  readonly completionDetails: (position: number, label: string) => Description | undefined;
  readonly signatureHelp: (position: number) => SignatureHelp | undefined;
  readonly definition: (position: number) => Definition | undefined;
  readonly renameTarget: (position: number) => RenameTarget | undefined;
  /** Undefined if the name is not one that it can take. */
  readonly rename: (position: number, name: string) => TextEdit[] | undefined;
  readonly quickFixes: (position: number) => QuickFix[];
  readonly format: () => TextEdit[];
  readonly emit: () => Emitted;
  readonly outline: () => Outline;
  /** What the sandbox runs. When it is graded, no component is shown unasked. */
  readonly bundle: (isGraded?: boolean) => Bundle;
  /** Why an engine would refuse to parse that script. */
  readonly syntaxError: () => OutputLine | undefined;
}

/** Those, and the ones that other folders add by augmenting this interface. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it is here to be augmented
export interface Operations extends CompilerOperations {}

export type Operation = keyof Operations;

export interface Request<Name extends Operation = Operation> {
  readonly program: Program;
  readonly language: Language;
  readonly operation: Name;
  readonly args: Parameters<Operations[Name]>;
}

export type Reply =
  /** Time spent on the network must not be taken for a hang. Progress runs from 0 to 1. */
  | { readonly kind: 'downloading'; readonly progress?: number }
  | { readonly kind: 'working' }
  /** `hasPackages` once any program has needed one. */
  | { readonly kind: 'answer'; readonly value: unknown; readonly hasPackages?: boolean }
  | { readonly kind: 'failed'; readonly reason: CompilerFailure };

export type CompilerFailure = 'hung' | 'crashed' | 'unreachable';
