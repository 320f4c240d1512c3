import fc from 'fast-check';
import lzString from 'lz-string';
import { decompressedLength } from '../../core/sharing/decompressed-length';
import { openLink, toLinkParts } from './share-link';

const texts = fc.oneof(
  fc.string({ unit: 'binary', maxLength: 300, size: 'max' }),
  fc.string({ unit: fc.constantFrom('a', 'b', '型'), maxLength: 900, size: 'max' }),
);
const open = (fragment: string) => openLink({ query: {}, fragment });

describe('share links', () => {
  it('measure any text exactly without decompressing it', () => {
    fc.assert(
      fc.property(texts, (text) => {
        expect(decompressedLength(lzString.compressToEncodedURIComponent(text), 1e6)).toBe(
          text.length,
        );
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  it('carry code and options there and back', () => {
    const program = {
      code: 'const 型 = "🍣";',
      options: { target: 'ES2017', strict: false },
    } as const;
    expect(toLinkParts(program).query).toEqual({ target: '4', strict: 'false' });
    expect(openLink(toLinkParts(program))).toEqual({ program, ignored: [] });
    expect(open(toLinkParts({ code: '', options: {} }).fragment)).toEqual({
      program: { code: '', options: {} },
      ignored: [],
    });
  });

  it('call a cut or garbled link damaged', () => {
    const { fragment } = toLinkParts({ code: 'const price: number = 980;', options: {} });
    for (const broken of [fragment.slice(0, -9), 'code/', 'code/!!!', 'code/%E0%', 'src=%E0%A4']) {
      expect(open(broken)).withContext(broken).toEqual({ problem: 'damaged' });
    }
  });

  it('refuse what expands past the limit, before expanding it', () => {
    const { fragment } = toLinkParts({ code: 'a'.repeat(500_001), options: {} });
    const decompress = spyOn(lzString, 'decompressFromEncodedURIComponent');
    expect(open(fragment)).toEqual({ problem: 'tooLarge' });
    expect(decompress).not.toHaveBeenCalled();
  });

  it('open plain code', () => {
    for (const [fragment, code] of [
      ['src=let%20a%20%3D%201', 'let a = 1'],
      ['src=%E5%9E%8B+1%0D%0A7%20%%202', '型+1\n7 % 2'],
      ['src=', ''],
    ] as const) {
      expect(open(fragment)).toEqual({ program: { code, options: {} }, ignored: [] });
    }
  });

  it('tell a page of the official site from a damaged link', () => {
    for (const fragment of ['example/hello-world', 'handbook-3', 'gist/abc-1']) {
      expect(open(fragment)).toEqual({ problem: 'officialPage' });
    }
  });

  it('keep any option for the compiler, and name what cannot be one', () => {
    const query = {
      jsx: '2',
      STRICT: 'False',
      target: '77',
      ts: '4.0.5',
      ssl: '1',
      fbclid: 'x',
      lib: 'a\nb',
    };
    expect(openLink({ query, fragment: 'code/Q' })).toEqual({
      program: { code: '', options: { strict: false, jsx: '2' } },
      ignored: ['target=77', 'ts=4.0.5', 'lib=a\nb'],
    });
  });
});
