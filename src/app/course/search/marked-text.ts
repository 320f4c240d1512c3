import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { splitAtMatches } from './matches';

/** A text with the words of a query marked. */
@Component({
  selector: 'kata-marked-text',
  template: `
    @for (piece of pieces(); track $index) {
      @if (piece.isMatch) {
        <mark>{{ piece.text }}</mark>
      } @else {
        <ng-container>{{ piece.text }}</ng-container>
      }
    }
  `,
  styles: `
    mark {
      background: none;
      color: var(--accent);
      font-weight: 700;
      text-decoration-line: underline;
      text-underline-offset: 0.2em;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MarkedText {
  readonly text = input.required<string>();
  readonly query = input.required<string>();

  protected readonly pieces = computed(() => splitAtMatches(this.text(), this.query()));
}
