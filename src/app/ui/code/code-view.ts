import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  input,
} from '@angular/core';
import type { Parser } from '@lezer/common';
import { highlight, TYPESCRIPT } from './highlight';
import { LineRange } from './locate';

/** Highlighted, read-only code that scrolls inside its own box. */
@Component({
  selector: 'kata-code-view',
  template: `
    <code [attr.translate]="'no'">
      @for (line of lines(); track $index) {
        <span class="line" [class.marked]="isMarked($index + 1)">
          @for (token of line; track $index) {
            <span [class]="token.classes" [textContent]="token.text"></span>
          }
        </span>
      }
    </code>
  `,
  styleUrl: './code-view.css',
  host: { tabindex: '0', role: 'group', '[attr.aria-label]': 'label()' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CodeView {
  readonly code = input.required<string>();
  readonly label = input.required<string>();
  readonly parser = input<Parser>(TYPESCRIPT);
  readonly marked = input<LineRange>();

  protected readonly lines = computed(() => highlight(this.code(), this.parser()));

  constructor() {
    const box = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    afterRenderEffect(() => {
      this.lines();
      const line = this.marked() && box.querySelector<HTMLElement>('.marked');
      // Not scrollIntoView, which would move the page as well.
      box.scrollTo(0, line ? line.offsetTop - 2 * line.offsetHeight : 0);
    });
  }

  protected isMarked(line: number): boolean {
    const range = this.marked();
    return range !== undefined && line >= range.first && line <= range.last;
  }
}
