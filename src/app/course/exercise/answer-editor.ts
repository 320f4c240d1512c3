import { ChangeDetectionStrategy, Component, computed, inject, input, output } from '@angular/core';
import { answerProgram } from '../grading/exercise-program';
import { liveAnswer } from '../../compiler/live-answer';
import { ProgramRun } from '../../compiler/program-run';
import { TPipe } from '../../core/i18n/pipes';
import { CodeEditor } from '../../editor/code-editor';
import { DiagnosticsList } from '../../editor/diagnostics-list';
import { Preview } from '../../editor/preview/preview';
import { RunOutput } from '../../editor/run-output';
import { Progress } from '../progress/progress';

/** An editor with its errors under it. Until it is `live`, it leaves the compiler unloaded. */
@Component({
  selector: 'kata-answer-editor',
  imports: [CodeEditor, DiagnosticsList, Preview, RunOutput, TPipe],
  template: `
    <kata-code-editor
      #editor
      data-testid="editor"
      [program]="program()"
      [draft]="progress"
      [analysis]="analysis"
      [label]="'exercise.answer' | t"
      (edited)="edited.emit($event)"
      (submitted)="submitted.emit()"
    />
    @if (live()) {
      <kata-diagnostics-list class="foot" [analysis]="analysis" (picked)="editor.reveal($event)" />
    } @else {
      <p class="foot small muted">{{ 'exercise.asleep' | t }}</p>
    }
    @if (analysis.value()?.usesPage) {
      <p class="caption small muted">{{ 'preview.title' | t }}</p>
      <kata-preview [run]="execution" [program]="program()" [analysis]="analysis" [live]="true" />
      @if (execution.lines().length || execution.state() === 'stopped') {
        <kata-run-output [run]="execution" [code]="code()" (picked)="editor.reveal($event)" />
      }
    }
  `,
  styles: `
    /* A fixed height, so that Check does not move as errors come and go. */
    .foot {
      height: var(--list-height);
      border-top: 1px solid var(--rule);
      background: var(--sheet);
    }
    kata-preview {
      --preview-height: 12rem;
    }
    .caption,
    kata-run-output {
      --editor-height: 8rem;
      border-top: 1px solid var(--rule);
    }
    p {
      padding: 0.5rem 0.75rem;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AnswerEditor {
  readonly code = input.required<string>();
  readonly starter = input.required<string>();
  readonly live = input.required<boolean>();
  readonly edited = output<string>();
  readonly submitted = output();

  protected readonly program = computed(() => answerProgram(this.code(), this.starter()));
  protected readonly execution = new ProgramRun();
  protected readonly progress = inject(Progress);
  protected readonly analysis = liveAnswer('analyse', () =>
    this.live() ? this.program() : undefined,
  );
}
