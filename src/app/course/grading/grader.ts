import { inject, Injectable } from '@angular/core';
import { Compiler, failureOf } from '../../compiler/compiler';
import { Program } from '../../compiler/program';
import { I18n } from '../../core/i18n/i18n';
import { exerciseProgram } from './exercise-program';
import { Grade, grade } from './grade';
import { OutputLine } from '../../compiler/sandbox/messages';
import { runScript } from '../../compiler/sandbox/run-script';
import { LessonFiles } from '../content/lesson-files';
import { CHECKING_SOURCES } from './checking-sources';
import { AnswerReview } from './review';

/** No task needs to wait for longer. */
const WAITING_LIMIT_MS = 10_000;

@Injectable({ providedIn: 'root' })
export class Grader {
  private readonly compiler = inject(Compiler);
  private readonly language = inject(I18n).language;

  /** Has the compiler load and rehearse all that grading needs, so that the first check is quick. */
  warmUp({ 'checks.ts': checks, 'starter.ts': starter }: LessonFiles): void {
    const program = exerciseProgram(CHECKING_SOURCES, { checks, starter }, starter);
    // A real check meets the same failure, and reports it.
    this.compiler.ask(program, 'review', [starter]).catch(() => undefined);
  }

  /** Compiles an answer with its checks, then runs them in the sandbox. */
  async grade(files: LessonFiles, answer: string, abort: AbortSignal): Promise<Grade> {
    const { 'checks.ts': checks, 'starter.ts': starter } = files;
    const program = exerciseProgram(CHECKING_SOURCES, { checks, starter }, answer);
    try {
      const review = await this.review(program, starter, abort);
      const lines: OutputLine[] = [];
      const end = await runScript(
        review.bundle,
        (line) => lines.push(line),
        abort,
        WAITING_LIMIT_MS,
      );
      return grade(review, lines, end);
    } catch (error) {
      return {
        passed: false,
        objections: [{ key: `editor.failures.${failureOf(error)}` }],
        advice: [],
        failures: [],
        output: [],
      };
    }
  }

  /** A translated error comes with its English original. */
  private async review(
    program: Program,
    starter: string,
    abort: AbortSignal,
  ): Promise<AnswerReview> {
    const review = await this.compiler.ask(program, 'review', [starter], abort);
    if (this.language() === 'en' || !review.failures.some((failure) => failure?.error))
      return review;
    const english = await this.compiler.ask(program, 'review', [starter], abort, 'en');
    const failures = review.failures.map((failure, index) => {
      const original = english.failures[index]?.error?.message;
      return failure?.error ? { ...failure, error: { ...failure.error, original } } : failure;
    });
    return { ...review, failures };
  }
}
