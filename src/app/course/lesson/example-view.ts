import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  linkedSignal,
  viewChild,
} from '@angular/core';
import { RouterLink } from '@angular/router';
import { codeName } from '../../compiler/analysis';
import { OutputLine } from '../../compiler/sandbox/messages';
import { toLinkParts } from '../../compiler/share/share-link';
import { I18n } from '../../core/i18n/i18n';
import { TPipe } from '../../core/i18n/pipes';
import { ConsoleView } from '../../editor/console-view';
import { ProgramEditor } from '../../editor/program-editor';
import { CodeView, Remark } from '../../ui/code/code-view';
import { LoadProblem } from '../../ui/load-problem';
import { Example } from '../content/examples';

const OUTPUT_KINDS = { prints: 'log', throws: 'uncaught' } as const;

/** A snippet with its stated errors, types and output in place. It needs no compiler until it is edited. */
@Component({
  selector: 'kata-example-view',
  imports: [CodeView, ConsoleView, LoadProblem, ProgramEditor, RouterLink, TPipe],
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
  protected readonly remarks = computed((): Remark[] => [
    ...this.example().types,
    ...this.example().errors.map(({ line, code, message, ...columns }) => ({
      line,
      columns,
      text: `${codeName(code)}: ${this.i18n.local(message)}`,
    })),
  ]);
}
