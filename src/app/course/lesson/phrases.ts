import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { Params, RouterLink } from '@angular/router';
import { Token } from 'marked';
import { HeadingText } from '../../ui/heading-text';
import { known } from '../content/markdown';

/** The inside of a paragraph, heading, list item or table cell. */
@Component({
  selector: 'kata-phrases',
  imports: [HeadingText, RouterLink],
  templateUrl: './phrases.html',
  styles: `
    code {
      padding: 0.1em 0.25em;
      border-radius: 3px;
      background: color-mix(in srgb, var(--ink) 6%, transparent);
      font-size: 0.85em;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Phrases {
  readonly tokens = input.required<readonly Token[]>();
  readonly isHeading = input(false);

  protected readonly phrases = computed(() => known(this.tokens()));

  protected pathOf(href: string): string {
    return href.replace(/\?.*/, '');
  }

  protected queryOf(href: string): Params {
    return Object.fromEntries(new URLSearchParams(href.split('?')[1]));
  }
}
