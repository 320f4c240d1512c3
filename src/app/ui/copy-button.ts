import { Clipboard } from '@angular/cdk/clipboard';
import { ChangeDetectionStrategy, Component, inject, input, signal } from '@angular/core';
import { TPipe } from '../core/i18n/pipes';

const FEEDBACK_MS = 2000;

@Component({
  selector: 'kata-copy-button',
  imports: [TPipe],
  templateUrl: './copy-button.html',
  styles: `
    :host {
      flex: none;
      padding-inline: 0.2rem;
      border-inline-start: 1px solid var(--rule);
    }
    button {
      color: var(--accent);
      font-size: 0.8125rem;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CopyButton {
  readonly text = input.required<string>();

  private readonly clipboard = inject(Clipboard);
  private timer?: ReturnType<typeof setTimeout>;

  protected readonly state = signal<'idle' | 'done' | 'failed'>('idle');

  protected copy(): void {
    this.state.set(this.clipboard.copy(this.text()) ? 'done' : 'failed');
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.state.set('idle'), FEEDBACK_MS);
  }
}
