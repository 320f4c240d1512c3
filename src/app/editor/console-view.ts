import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { OutputLine } from '../compiler/sandbox/messages';
import { TPipe } from '../core/i18n';

/** What a program printed, as text. */
@Component({
  selector: 'kata-console-view',
  imports: [TPipe],
  template: `
    @for (line of lines(); track $index) {
      @switch (line.kind) {
        @case ('dom') {
          <p class="notice">{{ 'console.dom' | t: { name: line.text } }}</p>
        }
        @case ('network') {
          <p class="notice">{{ 'console.network' | t }}</p>
        }
        @case ('uncaught') {
          <pre class="error">{{ 'console.uncaught' | t: { error: line.text } }}</pre>
        }
        @default {
          <pre [class]="line.kind">{{ line.text }}</pre>
        }
      }
    }
  `,
  styles: `
    :host {
      display: block;
    }
    pre {
      min-height: 1lh;
      padding: 0.1rem 0.75rem;
      font-size: 0.8125rem;
      line-height: 1.6;
      overflow-wrap: anywhere;
      white-space: pre-wrap;
    }
    .warn {
      color: var(--code-number);
    }
    .error {
      color: var(--error);
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ConsoleView {
  readonly lines = input.required<readonly OutputLine[]>();
}
