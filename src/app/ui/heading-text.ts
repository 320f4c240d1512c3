import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { splitPhrases } from '../core/phrases';

/** A heading or title that wraps between Japanese phrases. `Backticks` mark code. */
@Component({
  selector: 'kata-heading-text',
  template: `
    @for (phrases of parts(); track $index) {
      @if ($odd) {
        <code [textContent]="phrases.join('')"></code>
      } @else {
        @for (phrase of phrases; track $index) {
          @if (!$first) {
            <wbr />
          }
          <span [textContent]="phrase"></span>
        }
      }
    }
  `,
  styles: `
    :host {
      overflow-wrap: anywhere;
      word-break: keep-all;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class HeadingText {
  readonly text = input.required<string>();

  protected readonly parts = computed(() => this.text().split('`').map(splitPhrases));
}
