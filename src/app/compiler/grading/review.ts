import { Localized } from '../../core/i18n/language';

/** Paths in an exercise's program. Every other file is the reader's. */
export const CHECKING_PATH = '/checking.ts';
export const CHECKS_PATH = '/checks.ts';
export const ANSWER_PATH = '/solution.ts';
export const REPORT_PATH = '/report.ts';

/** A way of quieting the compiler without solving anything. */
export interface Evasion {
  readonly kind: 'any' | 'assertion' | 'directive';
  readonly text: string;
}

export type TypeFailure =
  | { readonly kind: 'wrongType'; readonly actual: string; readonly expected: string }
  | { readonly kind: 'accepted'; readonly code: string }
  | { readonly kind: 'refused'; readonly code: string; readonly message: string };

/** What can be said about an answer without running it. */
export interface Review {
  readonly errorCount: number;
  readonly missingExports: readonly string[];
  readonly evasions: readonly Evasion[];
  readonly checks: readonly { readonly label: Localized; readonly failure?: TypeFailure }[];
}
