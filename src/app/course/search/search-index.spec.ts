import { splitAtMatches } from './matches';
import { indexLesson, search } from './search-index';

const lesson = (path: string, ja: string) =>
  ({ chapter: 'basics', path, title: { en: path, ja } }) as const;
const ENTRIES = [
  indexLesson(
    lesson('guards', '型ガード'),
    'ja',
    '`never` 型と[タプル](/basics/x)を使います。',
    '// @example a\nlet a;\n// @error 2322 0-1\n// @ja 型が違います',
  ),
  indexLesson(lesson('tuples', 'タプル'), 'ja', '長さの決まった配列です。'),
];
const paths = (query: string) => search(ENTRIES, query).map((hit) => hit.lesson.path);

describe('search', () => {
  it('ignores width, case and kana, and puts titles first', () => {
    for (const query of ['タプル', 'ﾀﾌﾟﾙ', 'たぷる'])
      expect(paths(query)).toEqual(['tuples', 'guards']);
    expect(paths('ＮＥＶＥＲ型')).toEqual(['guards']);
  });

  it('needs every word, and takes none as a pattern', () => {
    expect(paths('タプル　配列')).toEqual(['tuples']);
    expect([paths('.*'), paths(' '), paths('basics/x')]).toEqual([[], [], []]);
  });

  it('quotes the passage that has every word, from the start of a word', () => {
    const markdown = 'A type.\n\nAn uncharacteristically long opening, then a type _guard_.';
    const entry = indexLesson(lesson('x', 'x'), 'en', markdown);
    expect(search([entry], 'type guard')[0]?.excerpt).toBe('…long opening, then a type guard.');
  });

  it('leaves no Markdown in an excerpt, and leaves code as it is', () => {
    const excerpt = (markdown: string) =>
      search([indexLesson(lesson('x', 'x'), 'en', markdown)], 'word')[0]?.excerpt;
    expect(excerpt('<!-- word -->\n\n::example word\n\n## A *word* & **[b](/c)**')).toBe(
      'A word & b',
    );
    expect(excerpt('1. word `a ** b<T>` \\*\n2. other')).toBe('word a ** b<T> *');
    expect(excerpt('| a | b |\n|---|---|\n| _word_ | c |')).toBe('word · c');
  });

  it('marks matches in the text as it is written', () => {
    const marks = (text: string, query: string) =>
      splitAtMatches(text, query)
        .map(({ text, isMatch }) => (isMatch ? `[${text}]` : text))
        .join('');
    expect(marks('… Type, type', 'TYPE')).toBe('… [Type], [type]');
    expect(marks('ﾀﾌﾟﾙと never 型', 'たぷる never型')).toBe('[ﾀﾌﾟﾙ]と [never 型]');
    expect(marks('a.*b', '.* *b')).toBe('a[.*b]');
  });

  it('finds an error by its code', () => {
    for (const query of ['2322', 'ts2322', '２３２２'])
      expect(search(ENTRIES, query)[0]?.excerpt).toBe('TS2322: 型が違います');
  });
});
