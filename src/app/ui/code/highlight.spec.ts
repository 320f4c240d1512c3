import fc from 'fast-check';
import { parser } from '@lezer/javascript';
import { highlight } from './highlight';
import { fromRuns, toRuns, withoutColours } from './tokens';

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

  it('loses no character of any text, with colours or without', () => {
    const codes = fc.string({
      unit: fc.constantFrom('\n', ' ', '`', '${', '}', '/*', '<a>', '型', "'"),
    });
    fc.assert(
      fc.property(codes, (code) => {
        const lines = highlight(code, TYPESCRIPT);
        const texts = lines.map((tokens) => tokens.map(({ text }) => text).join(''));
        expect(texts.join('')).toBe(code);
        expect(
          withoutColours(code)
            .flat()
            .map(({ text }) => text),
        ).toEqual(texts);
        expect(fromRuns(toRuns(lines), code)).toEqual(lines);
      }),
      { seed: 1 },
    );
  });
});
