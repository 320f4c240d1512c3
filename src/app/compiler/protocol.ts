import { Language } from '../core/i18n/language';
import { Analysis, Completion, Emitted, TypeInfo } from './analysis';
import { AnswerReview } from './grading/review';
import { Program } from './program';
import { OutputLine } from './sandbox/messages';

/** What the worker can be asked about a program. */
export interface Operations {
  readonly analyse: () => Analysis;
  readonly typeAt: (position: number) => TypeInfo | undefined;
  readonly completionsAt: (position: number) => Completion[];
  readonly emit: () => Emitted;
  /** For a program made by `exerciseProgram`. */
  readonly review: (starter: string) => AnswerReview;
  /** A script for the sandbox. */
  readonly bundle: () => string;
  /** Why an engine would refuse to parse that script. */
  readonly syntaxError: () => OutputLine | undefined;
}

export type Operation = keyof Operations;

export interface Request<Name extends Operation = Operation> {
  readonly program: Program;
  readonly language: Language;
  readonly operation: Name;
  readonly args: Parameters<Operations[Name]>;
}

export type Reply =
  /** Time spent on the network must not be taken for a hang. */
  | { readonly kind: 'downloading' | 'working' }
  | { readonly kind: 'answer'; readonly value: unknown }
  | { readonly kind: 'failed'; readonly reason: CompilerFailure };

export type CompilerFailure = 'hung' | 'crashed' | 'unreachable';
