import { inject, Injectable } from '@angular/core';
import checking from '../../../content/checking.ts?raw' with { loader: 'text' };
import { Compiler, failureOf } from '../../compiler/compiler';
import { exerciseProgram, Grade, grade } from '../../compiler/grading/grade';
import { OutputLine } from '../../compiler/sandbox/messages';
import { runScript } from '../../compiler/sandbox/run-script';

@Injectable({ providedIn: 'root' })
export class Grader {
  private readonly compiler = inject(Compiler);

  /** Compiles an answer with its checks, then runs them in the sandbox. */
  async grade(checks: string, answer: string, abort: AbortSignal): Promise<Grade> {
    const program = exerciseProgram(checking, checks, answer);
    try {
      const review = await this.compiler.ask(program, 'review', [], abort);
      const script = await this.compiler.ask(program, 'bundle', [], abort);
      const lines: OutputLine[] = [];
      const end = await runScript(script, (line) => lines.push(line), abort);
      return grade(review, lines, end);
    } catch (error) {
      return {
        passed: false,
        objections: [{ key: `editor.failures.${failureOf(error)}` }],
        findings: [],
        output: [],
      };
    }
  }
}
