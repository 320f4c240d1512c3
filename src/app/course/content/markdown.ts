import { Lexer, MarkedToken, Token } from 'marked';

/** A lesson's Markdown as marked's tokens, which templates draw. */
export function parseMarkdown(markdown: string): readonly MarkedToken[] {
  return known(Lexer.lex(markdown));
}

/** No extension is installed, so every token is one of marked's own. */
export function known(tokens: readonly Token[]): readonly MarkedToken[] {
  return tokens as readonly MarkedToken[];
}
