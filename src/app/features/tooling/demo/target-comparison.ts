import {
  ChangeDetectionStrategy,
  Component,
  computed,
  input,
  output,
  signal,
} from '@angular/core';
import { liveAnswer } from '../../../compiler/live-answer';
import { Target } from '../../../compiler/options';
import { Program } from '../../../compiler/program';
import { TPipe } from '../../../core/i18n/pipes';
import { CodeEditor } from '../../../editor/code-editor';
import { DiagnosticsList } from '../../../editor/diagnostics-list';
import { EmittedCode } from '../../../editor/emitted-code';
import { TargetSelect } from '../../../editor/target-select';

@Component({
  selector: 'kata-target-comparison',
  imports: [
    CodeEditor,
    DiagnosticsList,
    EmittedCode,
    TargetSelect,
    TPipe,
  ],
  templateUrl: './target-comparison.html',
  styles: `
    kata-code-editor {
      --editor-height: 14rem;
    }
    kata-diagnostics-list {
      max-height: 9rem;
      background: var(--sheet);
    }
    .fields {
      grid-template-columns: repeat(
        auto-fit,
        minmax(min(18rem, 100%), 1fr)
      );
    }
  `,
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TargetComparison {
  readonly code = input.required<string>();
  readonly sample = input.required<string>();
  readonly edited = output<string>();

  protected readonly sides = (['ES2015', 'ES2022'] as const).map(
    (initial) => {
      const target = signal<Target>(initial);
      const program = computed((): Program => ({
        code: this.code(),
        options: { target: target() },
      }));
      return { target, program };
    },
  );

  protected readonly analysis = liveAnswer('analyse', () => ({
    code: this.code(),
    options: {},
  }));
}
