import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';

/** Text in which `backticks` mark code. Nothing in it is read as HTML. */
@Component({
  selector: 'kata-rich-text',
  template: `
    @for (part of parts(); track $index) {
      @if ($odd) {
        <code [textContent]="part"></code>
      } @else {
        <span [textContent]="part"></span>
      }
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RichText {
  readonly text = input.required<string>();

  protected readonly parts = computed(() => this.text().split('`'));
}
