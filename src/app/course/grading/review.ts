import { Bundle } from '../../compiler/sandbox/messages';

/** Paths in an exercise's program. Every other file is the reader's. */
export const CHECKING_FOLDER = '/checking/';
export const CHECKS_PATH = '/checks.ts';
export const ANSWER_PATH = '/solution.ts';
export const REPORT_PATH = '/report.ts';

/** The global function that is told of each statement of a check, just before it runs. */
export const TRACER = '__traceCheck';

/** A piece of the answer that the grader remarks on. */
export interface Quote<Kind> {
  readonly kind: Kind;
  readonly code: string;
}

/** A way of quieting the compiler without solving anything. It fails the answer. */
export type Evasion = Quote<'any' | 'forcedCast' | 'directive'>;

/** Something that passes, but has a tidier way. */
export type Advice = Quote<'any' | 'assertion' | 'nonNull'>;

/** What a run of the checks can find wrong. */
export const RUN_FAILURES = [
  'wrongValue',
  'otherObject',
  'sameObject',
  'nothingThrown',
  'wrongError',
  'threw',
  'noElement',
] as const;

/** Why a check failed. Everything but `kind` and `error` is code. */
export interface CheckFailure {
  readonly kind:
    | (typeof RUN_FAILURES)[number]
    | 'wrongType'
    | 'wrongParameters'
    | 'accepted'
    | 'refused'
    | 'notRun'
    | 'unused'
    | 'used'
    | 'overused'
    | 'notAnnotated'
    | 'changed';
  /** The statements that lead up to the failure, and the one that failed. */
  readonly code?: string;
  readonly actual?: string;
  readonly expected?: string;
  /** The compiler's own words and, where those are translated, the English. */
  readonly error?: { readonly code: number; readonly message: string; readonly original?: string };
  /** What the sentence about this kind of failure names. */
  readonly params?: Readonly<Record<string, string>>;
}

/** A statement of a check, as the reader is shown it if the check fails there. */
export interface Step {
  readonly code: string;
  /** The source of the second argument, where the statement is a comparison. */
  readonly expected?: string;
}

/** What can be said about an answer without running it, and the script that says the rest. */
export interface AnswerReview {
  readonly errorCount: number;
  readonly missingExports: readonly string[];
  readonly evasions: readonly Evasion[];
  readonly advice: readonly Advice[];
  /** One for each check; undefined where it has nothing against it so far. */
  readonly failures: readonly (CheckFailure | undefined)[];
  /** By the number that the tracer is given. */
  readonly steps: Readonly<Record<string, Step | undefined>>;
  readonly bundle: Bundle;
  readonly linesBeforeAnswer: number;
}

declare module '../../compiler/protocol' {
  interface Operations {
    /** For a program made by `exerciseProgram`. */
    readonly review: (starter: string) => AnswerReview;
  }
}
