import fc from 'fast-check';
import { parser } from '@lezer/javascript';
import { highlight } from './highlight';

const TYPESCRIPT = parser.configure({ dialect: 'ts' });

describe('highlight', () => {
  it('classifies TypeScript, with one token for each run of a colour', () => {
    expect(highlight('  export const a: Yen = f(1, `b`);\n', TYPESCRIPT)).toEqual([
      [
        { text: '  export const', classes: 'tok-keyword' },
        { text: ' a: ', classes: '' },
        { text: 'Yen', classes: 'tok-typeName' },
        { text: ' = f(', classes: '' },
        { text: '1', classes: 'tok-number' },
        { text: ', ', classes: '' },
        { text: '`b`', classes: 'tok-string' },
        { text: ');\n', classes: '' },
      ],
    ]);
  });

  it('loses no character of any text', () => {
    const texts = fc.string({
      unit: fc.constantFrom('\n', ' ', '`', '${', '}', '/*', '<a>', '型', "'"),
    });
    fc.assert(
      fc.property(texts, (code) => {
        expect(
          highlight(code, TYPESCRIPT)
            .flat()
            .map(({ text }) => text)
            .join(''),
        ).toBe(code);
      }),
      { seed: 1 },
    );
  });
});
