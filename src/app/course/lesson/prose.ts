import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { MarkedToken } from 'marked';
import { TPipe } from '../../core/i18n/pipes';
import { parseMarkdown } from '../content/markdown';
import { Phrases } from './phrases';

/** A lesson's Markdown, drawn by templates: nothing in it is read as HTML. */
@Component({
  selector: 'kata-prose',
  imports: [Phrases, TPipe],
  templateUrl: './prose.html',
  styles: `
    h2 {
      margin-top: 0.75rem;
      font-size: 1.25rem;
    }
    ol,
    ul {
      margin: 0;
      padding-inline-start: 1.4rem;
    }
    thead th {
      white-space: normal;
    }
    td {
      min-width: 4.5rem;
      vertical-align: baseline;
    }
  `,
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Prose {
  readonly markdown = input.required<string>();

  /** The text comes again with each switch back to its language. */
  private readonly parsed = new Map<string, readonly MarkedToken[]>();

  protected readonly blocks = computed(() => {
    const markdown = this.markdown();
    const blocks =
      this.parsed.get(markdown) ?? parseMarkdown(markdown).filter(({ type }) => type !== 'space');
    this.parsed.set(markdown, blocks);
    return blocks;
  });
}
