import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { OutputLine } from '../../compiler/sandbox/messages';
import { toLinkParts } from '../../compiler/share/share-link';
import { I18n } from '../../core/i18n/i18n';
import { TPipe } from '../../core/i18n/pipes';
import { ConsoleView } from '../../editor/console-view';
import { CodeView, Remark } from '../../ui/code/code-view';
import { Example } from '../content/examples';

const OUTPUT_KINDS = { prints: 'log', throws: 'uncaught', dom: 'dom' } as const;

/** A snippet with its stated errors, types and output in place. It needs no compiler. */
@Component({
  selector: 'kata-example-view',
  imports: [CodeView, ConsoleView, RouterLink, TPipe],
  templateUrl: './example-view.html',
  styleUrl: './example-view.css',
  host: { class: 'code-frame', 'data-testid': 'example' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ExampleView {
  readonly example = input.required<Example>();
  /** False keeps the verdict back, for a reader who has yet to predict it. */
  readonly revealed = input(true);

  private readonly i18n = inject(I18n);

  protected readonly link = computed(() => toLinkParts(this.example()));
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
      text: `TS${code}: ${this.i18n.local(message)}`,
    })),
  ]);
}
