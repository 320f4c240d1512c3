import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { parseMarkdown } from '../content/markdown';
import { Phrases } from './phrases';

/** A lesson's Markdown, drawn by templates: nothing in it is read as HTML. */
@Component({
  selector: 'kata-prose',
  imports: [Phrases],
  template: `
    @for (block of blocks(); track $index) {
      @switch (block.kind) {
        @case ('paragraph') {
          <p><kata-phrases [phrases]="block.phrases" /></p>
        }
        @case ('heading') {
          <h2><kata-phrases [phrases]="block.phrases" [isHeading]="true" /></h2>
        }
        @case ('list') {
          <ul>
            @for (item of block.items; track $index) {
              <li><kata-phrases [phrases]="item" /></li>
            }
          </ul>
        }
      }
    }
  `,
  styles: `
    h2 {
      margin-top: 0.75rem;
      font-size: 1.25rem;
    }
    ul {
      margin: 0;
      padding-inline-start: 1.4rem;
    }
  `,
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Prose {
  readonly markdown = input.required<string>();

  protected readonly blocks = computed(() => parseMarkdown(this.markdown()));
}
