import fc from 'fast-check';
import lzString from 'lz-string';
import { FLAGS, isOn, Options } from '../options';
import { decompressedLength } from '../../core/sharing/decompressed-length';
import { officialLink, openLink, parsePastedLink, toLinkParts } from './share-link';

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
    for (const broken of [
      fragment.slice(0, -9),
      'code/',
      'code/!!!',
      'code/%E0%',
      'example/hello',
    ]) {
      expect(open(broken)).withContext(broken).toEqual({ problem: 'damaged' });
    }
  });

  it('refuse what expands past the limit, before expanding it', () => {
    const { fragment } = toLinkParts({ code: 'a'.repeat(500_001), options: {} });
    const decompress = spyOn(lzString, 'decompressFromEncodedURIComponent');
    expect(open(fragment)).toEqual({ problem: 'tooLarge' });
    expect(decompress).not.toHaveBeenCalled();
  });

  it('name options that have no effect here', () => {
    expect(openLink({ query: { jsx: '2', target: '77', ssl: '1' }, fragment: 'code/Q' })).toEqual(
      jasmine.objectContaining({ ignored: ['jsx=2', 'target=77'] }),
    );
  });

  it('spell out every effective option for the official Playground', () => {
    const options: Options = { strict: false, noImplicitThis: true };
    const link = officialLink({ code: '1', options });
    expect(link).toContain('strictNullChecks=false');
    expect(link).toContain('target=9');
    const back = openLink(parsePastedLink(link) ?? { query: {}, fragment: '' });
    if ('problem' in back) throw new Error(back.problem);
    expect(back.ignored).toEqual([]);
    expect(FLAGS.map((flag) => isOn(back.program.options, flag))).toEqual(
      FLAGS.map((flag) => isOn(options, flag)),
    );
  });
});
