import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { Params, RouterLink } from '@angular/router';
import { MarkedToken, Token } from 'marked';
import { HeadingText } from '../../ui/heading-text';
import { known } from '../content/markdown';

/** Plain text, which may be empty, and the markup that follows it. */
interface Phrase {
  readonly text: string;
  readonly markup?: MarkedToken;
}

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

  protected readonly phrases = computed(() => toPhrases(this.tokens()));

  protected pathOf(href: string): string {
    return href.replace(/\?.*/, '');
  }

  protected queryOf(href: string): Params {
    return Object.fromEntries(new URLSearchParams(href.split('?')[1]));
  }
}

/** In pairs, a paragraph has much the same shape in both languages, so a switch keeps its views. */
function toPhrases(tokens: readonly Token[]): Phrase[] {
  // A list item wraps its own in one more token.
  const inline = known(tokens).flatMap((token) =>
    token.type === 'text' && token.tokens ? known(token.tokens) : token,
  );
  const phrases: Phrase[] = [];
  let text = '';
  for (const token of inline) {
    if (token.type === 'text' || token.type === 'escape') {
      text += token.text;
    } else {
      phrases.push({ text, markup: token });
      text = '';
    }
  }
  return text ? [...phrases, { text }] : phrases;
}
