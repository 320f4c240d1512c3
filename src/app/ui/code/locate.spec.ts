import { locate } from './locate';

const CODE = [
  'class A {',
  '  run(',
  '    a: 1,',
  '  ): void {',
  '',
  '    go();',
  '  }',
  '  size = 1;',
  '}',
].join('\n');

describe('locate', () => {
  it('covers a whole member, or a single line', () => {
    expect(locate(CODE, 'run(')).toEqual({ first: 2, last: 7 });
    expect(locate(CODE, 'size')).toEqual({ first: 8, last: 8 });
  });

  it('follows code that moves', () => {
    expect(locate(`// new\n\n${CODE}`, 'run(')).toEqual({ first: 4, last: 9 });
  });

  it('refuses an anchor that is absent or ambiguous', () => {
    expect([locate(CODE, 'walk'), locate(CODE, '1')]).toEqual([undefined, undefined]);
  });
});
