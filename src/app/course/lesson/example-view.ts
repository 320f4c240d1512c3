import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  linkedSignal,
  signal,
  viewChild,
} from '@angular/core';
import { RouterLink } from '@angular/router';
import { codeName } from '../../compiler/analysis';
import { OutputLine } from '../../compiler/sandbox/messages';
import { toLinkParts } from '../../compiler/share/share-link';
import { I18n } from '../../core/i18n/i18n';
import { TPipe } from '../../core/i18n/pipes';
import { ConsoleView } from '../../editor/console-view';
import { DiagnosticView, ShownRelated } from '../../editor/diagnostic/diagnostic-view';
import { ProgramEditor } from '../../editor/program-editor';
import { CodeView } from '../../ui/code/code-view';
import { LineRange } from '../../ui/code/locate';
import { LoadProblem } from '../../ui/load-problem';
import { Example } from '../content/examples';

const OUTPUT_KINDS = { prints: 'log', throws: 'uncaught' } as const;

/** A snippet with its stated errors, types and output in place. It needs no compiler until it is edited. */
@Component({
  selector: 'kata-example-view',
  imports: [CodeView, ConsoleView, DiagnosticView, LoadProblem, ProgramEditor, RouterLink, TPipe],
  templateUrl: './example-view.html',
  styleUrl: './example-view.css',
  host: { class: 'code-frame', 'data-testid': 'example', '[class.editing]': 'isEditing()' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ExampleView {
  readonly example = input.required<Example>();
  /** False keeps the verdict back, for a reader who has yet to predict it. */
  readonly revealed = input(true);

  private readonly i18n = inject(I18n);

  protected readonly isEditing = linkedSignal({ source: this.revealed, computation: () => false });
  /** The reader's version, which outlasts closing the editor. */
  protected readonly code = linkedSignal(() => this.example().code);
  /** Until it has loaded, the example stays as it was. */
  protected readonly editor = viewChild<unknown>('editor');
  protected readonly link = computed(() => {
    const example = this.example();
    return toLinkParts(this.isEditing() ? { ...example, code: this.code() } : example);
  });
  protected readonly options = computed(() =>
    Object.entries(this.example().options)
      .map((pair) => pair.join(': '))
      .join(', '),
  );
  protected readonly output = computed(() =>
    this.example().output.map(({ tag, text }): OutputLine => ({ kind: OUTPUT_KINDS[tag], text })),
  );
  protected readonly problems = computed(() =>
    this.example().errors.map(({ message, related, ...error }) => ({
      ...error,
      message: this.i18n.local(message),
      related: related.map(({ line, message }) => ({ line, message: this.i18n.local(message) })),
      original: () => Promise.resolve(message.en),
    })),
  );
  /** The related line that the reader last followed. */
  protected readonly marked = signal<LineRange | undefined>(undefined);
  protected readonly codeName = codeName;

  protected mark({ line = 1 }: ShownRelated): void {
    this.marked.set({ first: line, last: line });
  }
}
