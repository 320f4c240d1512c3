import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { Compiler } from '../compiler/compiler';
import { TPipe } from '../core/i18n/pipes';

/** A bar for what the compiler is downloading, or nothing. It fits in a line of text. */
@Component({
  selector: 'kata-download-progress',
  imports: [TPipe],
  template: `
    @let percent = compiler.downloadPercent();
    @if (percent !== undefined) {
      <progress max="100" [value]="percent" [attr.aria-label]="'editor.downloading' | t"></progress>
      <span aria-hidden="true">{{ percent }}%</span>
    }
  `,
  styles: `
    :host {
      white-space: nowrap;
      font-variant-numeric: tabular-nums;
    }
    progress {
      display: inline-block;
      width: 4rem;
      margin-inline-end: 0.5rem;
      accent-color: var(--accent);
    }
  `,
  // It sits in status messages, which would otherwise be read out at every step.
  host: { 'aria-live': 'off', 'data-testid': 'download-progress' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DownloadProgress {
  protected readonly compiler = inject(Compiler);
}
