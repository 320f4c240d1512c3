import fc from 'fast-check';
import { parser } from '@lezer/javascript';
import { highlight } from './highlight';

const TYPESCRIPT = parser.configure({ dialect: 'ts' });

describe('highlight', () => {
  it('classifies TypeScript', () => {
    expect(highlight('enum A {}', TYPESCRIPT)[0]?.[0]).toEqual({
      text: 'enum',
      classes: 'tok-keyword',
    });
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
