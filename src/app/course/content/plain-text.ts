import { MarkedToken, Token } from 'marked';
import { known, parseMarkdown } from './markdown';

/** What a reader sees of a lesson's Markdown: a line for each paragraph, heading, list item or table row. */
export function plainLines(markdown: string): string[] {
  return textOf(parseMarkdown(markdown.replace(/^::.*/gm, '')), '\n').split('\n');
}

function textOf(tokens: readonly Token[], separator = ''): string {
  return known(tokens).map(textOfToken).join(separator);
}

function textOfToken(token: MarkedToken): string {
  if (token.type === 'html') return '';
  if (token.type === 'list') return textOf(token.items, '\n');
  if (token.type === 'list_item' || token.type === 'blockquote') return textOf(token.tokens, '\n');
  if (token.type === 'table') {
    return [token.header, ...token.rows]
      .map((cells) => cells.map(({ tokens }) => textOf(tokens)).join(' · '))
      .join('\n');
  }
  if ('tokens' in token && token.tokens) return textOf(token.tokens);
  return 'text' in token ? token.text : ' ';
}
