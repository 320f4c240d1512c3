import { Lexer, MarkedToken, Token } from 'marked';
import { Block, Phrase } from '../src/app/course/content/markdown';

/** What a full Markdown parser makes of a lesson. It throws at anything that lessons cannot hold. */
export function readWithMarked(markdown: string): Block[] {
  return known(Lexer.lex(markdown)).flatMap((token): Block[] => {
    if (token.type === 'space') return [];
    if (token.type === 'paragraph' || (token.type === 'heading' && token.depth === 2))
      return [{ kind: token.type, phrases: phrasesOf(token.tokens) }];
    if (token.type === 'list' && !token.ordered)
      return [{ kind: 'list', items: token.items.map(({ tokens }) => phrasesOf(tokens)) }];
    return refuse(token);
  });
}

function phrasesOf(tokens: readonly Token[]): Phrase[] {
  return known(tokens).flatMap((token): Phrase[] => {
    switch (token.type) {
      case 'text':
        return token.tokens ? phrasesOf(token.tokens) : [{ kind: 'text', text: token.text }];
      case 'escape':
        return [{ kind: 'text', text: token.text }];
      case 'codespan':
        return [{ kind: 'codespan', text: token.text }];
      case 'strong':
      case 'em':
        return [{ kind: token.type, phrases: phrasesOf(token.tokens) }];
      case 'link': {
        const [path = '', search] = token.href.split('?');
        const query = Object.fromEntries(new URLSearchParams(search));
        return [{ kind: 'link', phrases: phrasesOf(token.tokens), path, query }];
      }
      default:
        return refuse(token);
    }
  });
}

/** No extension is installed, so every token is one of marked's own. */
function known(tokens: readonly Token[]): readonly MarkedToken[] {
  return tokens as readonly MarkedToken[];
}

function refuse({ type, raw }: Token): never {
  throw new SyntaxError(`A lesson cannot hold ${type}: ${raw}`);
}
