import { ChangeDetectionStrategy, Component, computed, input, output } from '@angular/core';
import { Analysis, codeId, codeName, Related, Span, WideCharacter } from '../compiler/analysis';
import { LiveAnswer } from '../compiler/live-answer';
import { TPipe } from '../core/i18n/pipes';
import { DiagnosticView } from './diagnostic/diagnostic-view';
import { DownloadProgress } from './download-progress';

const MAX_ROWS = 500;

/** What the compiler found, as a list that jumps to each place. */
@Component({
  selector: 'kata-diagnostics-list',
  imports: [DiagnosticView, DownloadProgress, TPipe],
  templateUrl: './diagnostics-list.html',
  styleUrl: './diagnostics-list.css',
  host: {
    'data-testid': 'diagnostics',
    '[attr.data-state]': 'analysis().state()',
    '[class.has-steps]': 'hasSteps()',
    '[class.has-notes]': 'analysis().value()?.notes?.length',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DiagnosticsList {
  readonly analysis = input.required<LiveAnswer<Analysis>>();
  readonly picked = output<Span>();

  protected readonly diagnostics = computed(() => {
    const { value, inEnglish } = this.analysis();
    return (value()?.diagnostics.slice(0, MAX_ROWS) ?? []).map((diagnostic, index) => ({
      ...diagnostic,
      original: async () => (await inEnglish())?.diagnostics[index]?.message,
    }));
  });

  protected readonly hasSteps = computed(() =>
    this.diagnostics().some(({ message }) => message.includes('\n')),
  );
  protected readonly errorCount = computed(
    () =>
      this.analysis()
        .value()
        ?.diagnostics.filter(({ isWarning }) => !isWarning).length,
  );
  protected readonly codeId = codeId;
  protected readonly codeName = codeName;

  protected follow({ from = 0, to = from }: Related): void {
    this.picked.emit({ from, to });
  }

  protected codePoint({ character }: WideCharacter): string {
    return `U+${character.charCodeAt(0).toString(16).toUpperCase()}`;
  }
}
