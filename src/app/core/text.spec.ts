import { foldForSearch, parseCount, parseNumber } from './text';

describe('parseNumber', () => {
  for (const [text, value] of [
    ['１２', 12],
    ['０．５', 0.5],
    ['０。５', 0.5],
    ['ー３', -3],
    ['　1,200 ', 1200],
    ['.5', 0.5],
  ] as const) {
    it(`reads "${text}"`, () => expect(parseNumber(text)).toBe(value));
  }

  for (const text of [
    '',
    ' ',
    '1,5',
    '0,500',
    '1e3',
    '0x10',
    '12 boxes',
    'Infinity',
    '1.2.3',
    '1²',
    '①',
  ]) {
    it(`refuses "${text}"`, () => expect(parseNumber(text)).toBeNaN());
  }
});

describe('parseCount', () => {
  it('takes only whole numbers in range', () => {
    expect(['0', '1', '1.5', '５', '6'].map((text) => parseCount(text, 1, 5))).toEqual([
      undefined,
      1,
      undefined,
      5,
      undefined,
    ]);
  });
});

describe('foldForSearch', () => {
  it('ignores width, case and the kind of kana', () => {
    expect(foldForSearch('ＴＳ ｼﾌﾞﾔ シブヤ')).toBe('ts しぶや しぶや');
  });
});
