import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { Emitted } from '../compiler/analysis';
import { liveAnswer } from '../compiler/live-answer';
import { Program } from '../compiler/program';
import { TPipe } from '../core/i18n/pipes';
import { CodeEditor } from './code-editor';

/** What the compiler writes for a program, kept up to date. */
@Component({
  selector: 'kata-emitted-code',
  imports: [CodeEditor, TPipe],
  templateUrl: './emitted-code.html',
  styles:
    ':host { display: block; height: var(--editor-height, 20rem) } p { padding: 0.5rem 0.75rem }',
  host: { 'data-testid': 'emitted' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class EmittedCode {
  readonly program = input.required<Program>();
  readonly part = input.required<keyof Emitted>();
  readonly label = input.required<string>();

  protected readonly emitted = liveAnswer('emit', this.program);
}
