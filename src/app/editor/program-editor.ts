import {
  afterNextRender,
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  computed,
  inject,
  input,
  linkedSignal,
  output,
  viewChild,
} from '@angular/core';
import { liveAnswer } from '../compiler/live-answer';
import { Program } from '../compiler/program';
import { ProgramRun } from '../compiler/program-run';
import { TPipe } from '../core/i18n/pipes';
import { CodeEditor } from './code-editor';
import { DiagnosticsList } from './diagnostics-list';
import { Preview } from './preview/preview';
import { RunButtons } from './run-buttons';
import { RunOutput } from './run-output';

const MIN_LINES = 6;
const MAX_LINES = 30;

/** A program to change where it stands: an editor, its errors, Run, Restore, a console and any page that it draws. */
@Component({
  selector: 'kata-program-editor',
  imports: [CodeEditor, DiagnosticsList, Preview, RunButtons, RunOutput, TPipe],
  templateUrl: './program-editor.html',
  styleUrl: './program-editor.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ProgramEditor {
  /** The original, which Restore brings back. */
  readonly program = input.required<Program>();
  /** The reader's version, for a parent that keeps it. */
  readonly code = input<string>();
  /** The text after each edit, and after Restore. */
  readonly edited = output<string>();

  private readonly view = inject(ChangeDetectorRef);
  private readonly editor = viewChild.required(CodeEditor);

  protected readonly current = linkedSignal(
    (): Program => {
      const { code, options, optionsAreFinal, support } = this.program();
      return { code: this.code() ?? code, options, optionsAreFinal, support };
    },
    { equal: (a, b) => a.code === b.code && a.options === b.options && a.support === b.support },
  );
  protected readonly analysis = liveAnswer('analyse', this.current);
  protected readonly execution = new ProgramRun();
  /** Set by the original, so that Run does not move as the reader types. */
  protected readonly height = computed(() => {
    const lines = Math.max(this.program().code.split('\n').length + 1, MIN_LINES);
    return `calc(${Math.min(lines, MAX_LINES)} * 1.65 * var(--editor-size) + 1.2rem)`;
  });

  constructor() {
    // It appears because the reader asked to edit.
    afterNextRender({ read: () => this.editor().focus() });
  }

  protected edit(code: string): void {
    this.current.update((program) => ({ ...program, code }));
    this.edited.emit(code);
    // At once, so that the old result is never shown as ready for the new text.
    this.view.detectChanges();
  }

  protected run(): void {
    void this.execution.start(this.current());
    this.view.detectChanges();
  }

  protected restore(): void {
    this.execution.clear();
    this.edit(this.program().code);
  }
}
