import { parseMarkdown } from './markdown';

const text = (words: string) => ({ kind: 'text', text: words }) as const;
const code = (words: string) => ({ kind: 'codespan', text: words }) as const;

describe('parseMarkdown', () => {
  it('reads blocks, with Windows line ends too', () => {
    expect(parseMarkdown('## A\r\n\r\nB\r\n\r\n- C\r\n- D\r\n')).toEqual([
      { kind: 'heading', phrases: [text('A')] },
      { kind: 'paragraph', phrases: [text('B')] },
      { kind: 'list', items: [[text('C')], [text('D')]] },
    ]);
  });

  it('finds no markup inside code, in names or in sums', () => {
    expect(parseMarkdown('**`a ** b`** [`c[0]`](/x?note=y) MAX_SAFE_INT * 2 * 3')).toEqual([
      {
        kind: 'paragraph',
        phrases: [
          { kind: 'strong', phrases: [code('a ** b')] },
          text(' '),
          { kind: 'link', phrases: [code('c[0]')], path: '/x', query: { note: 'y' } },
          text(' MAX_SAFE_INT * 2 * 3'),
        ],
      },
    ]);
  });
});
