import { isTooLarge, splitFiles } from './program';

describe('splitFiles', () => {
  const paths = (code: string) => splitFiles(code).map(({ path }) => path);

  it('gives each file its text and its place in the buffer', () => {
    const code = 'a\n// @filename: b.ts\nb\n//@Filename: ./c/d.ts\nd';
    expect(paths(code)).toEqual(['/input.ts', '/b.ts', '/c/d.ts']);
    expect(
      splitFiles(code).map(({ text, offset }) => code.slice(offset, offset + text.length).trim()),
    ).toEqual(['a', 'b', 'd']);
  });

  it('leaves no text unchecked', () => {
    expect(paths('// @filename: a.ts\n// @filename: a.ts\n// @filename: ../b')).toEqual([
      '/a.ts',
      '/a(2).ts',
      '/b.ts',
    ]);
    expect(paths('// @filename: a.json\n// @filename: a.mjs\n// @filename: a.txt')).toEqual([
      '/a.json',
      '/a.mjs',
      '/a.txt.ts',
    ]);
    expect(paths('')).toEqual(['/input.ts']);
  });
});

describe('isTooLarge', () => {
  it('counts UTF-8 bytes', () => {
    expect(
      ['a'.repeat(500_000), 'a'.repeat(500_001), '型'.repeat(170_000)].map(isTooLarge),
    ).toEqual([false, true, true]);
  });
});
