import { ChangeDetectionStrategy, Component, computed, input, output } from '@angular/core';
import { OutputLine } from '../compiler/sandbox/messages';
import { TPipe } from '../core/i18n/pipes';

/** What a program printed. */
@Component({
  selector: 'kata-console-view',
  imports: [TPipe],
  templateUrl: './console-view.html',
  styleUrl: './console-view.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ConsoleView {
  readonly lines = input.required<readonly OutputLine[]>();
  /** Whether an error's line number is a button. */
  readonly linksLines = input(false);
  /** The line of the buffer that the reader wants to see. */
  readonly picked = output<number>();

  protected readonly shown = computed(() => {
    const lines = this.lines();
    return lines.slice(
      Math.max(
        0,
        lines.findLastIndex(({ kind }) => kind === 'clear'),
      ),
    );
  });
}
