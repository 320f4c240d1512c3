import { ChangeDetectionStrategy, Component, computed, inject, input, output } from '@angular/core';
import { answerProgram } from '../grading/exercise-program';
import { liveAnswer } from '../../compiler/live-answer';
import { TPipe } from '../../core/i18n/pipes';
import { CodeEditor } from '../../editor/code-editor';
import { DiagnosticsList } from '../../editor/diagnostics-list';
import { Progress } from '../progress/progress';

/** An editor with its errors under it. Until it is `live`, it leaves the compiler unloaded. */
@Component({
  selector: 'kata-answer-editor',
  imports: [CodeEditor, DiagnosticsList, TPipe],
  template: `
    <kata-code-editor
      #editor
      data-testid="editor"
      [code]="code()"
      [options]="program().options"
      [optionsAreFinal]="program().optionsAreFinal"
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
  `,
  styles: `
    /* A fixed height, so that Check does not move as errors come and go. */
    .foot {
      height: var(--list-height);
      border-top: 1px solid var(--rule);
      background: var(--sheet);
    }
    p {
      padding: 0.5rem 0.75rem;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AnswerEditor {
  readonly code = input.required<string>();
  readonly live = input.required<boolean>();
  readonly edited = output<string>();
  readonly submitted = output();

  protected readonly program = computed(() => answerProgram(this.code()));
  protected readonly progress = inject(Progress);
  protected readonly analysis = liveAnswer('analyse', () =>
    this.live() ? this.program() : undefined,
  );
}
