import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { Block, parseMarkdown } from '../content/markdown';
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
          <h2><kata-phrases [phrases]="block.phrases" /></h2>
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

  /** Kept, because a reader who compares the languages comes back to each. */
  private readonly parsed = new Map<string, Block[]>();

  protected readonly blocks = computed(() => {
    const markdown = this.markdown();
    const blocks = this.parsed.get(markdown) ?? parseMarkdown(markdown);
    this.parsed.set(markdown, blocks);
    return blocks;
  });
}
