import { inject, Injectable } from '@angular/core';
import { Compiler, failureOf } from '../../compiler/compiler';
import { exerciseProgram } from './exercise-program';
import { Grade, grade } from './grade';
import { OutputLine } from '../../compiler/sandbox/messages';
import { runScript } from '../../compiler/sandbox/run-script';
import { LessonFiles } from '../content/lesson-files';
import { CHECKING_SOURCES } from './checking-sources';

/** No task needs to wait for longer. */
const WAITING_LIMIT_MS = 5000;

@Injectable({ providedIn: 'root' })
export class Grader {
  private readonly compiler = inject(Compiler);

  /** Compiles an answer with its checks, then runs them in the sandbox. */
  async grade(files: LessonFiles, answer: string, abort: AbortSignal): Promise<Grade> {
    const program = exerciseProgram(CHECKING_SOURCES, files['checks.ts'], answer);
    try {
      const review = await this.compiler.ask(program, 'review', [files['starter.ts']], abort);
      const lines: OutputLine[] = [];
      const end = await runScript(
        review.script,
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
}
