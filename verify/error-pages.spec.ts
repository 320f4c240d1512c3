import { expect, test } from '@playwright/test';
import ts from 'typescript-6';
import { codeId } from '../src/app/compiler/analysis';
import { LANGUAGES } from '../src/app/core/i18n/language';
import { Example, parseExamples } from '../src/app/course/content/examples';
import { parseBlocks } from '../src/app/course/content/lesson-text';
import { EXPLAINED_ERRORS } from '../src/app/course/error-pages';
import { answerProgram } from '../src/app/course/grading/exercise-program';
import { findLesson, LESSONS } from '../src/app/course/lessons';
import { indexError, readErrorId, searchErrors } from '../src/app/course/search/error-search';
import { parseErrorText } from '../src/app/editor/diagnostic/error-text';
import { ERROR_IDS } from '../src/content/error-outline';
import { MISTRANSLATIONS } from '../src/content/mistranslations';
import { compile, JAPANESE_MESSAGES, read } from './support/node-compiler';
import { expectToBeDrawn, testBothTexts } from './support/texts';

const { Diagnostics } = ts as unknown as { Diagnostics: Record<string, ts.DiagnosticMessage> };
const OFFICIAL = new Map(Object.values(Diagnostics).map((known) => [String(known.code), known]));

const examplesIn = (folder: string) => parseExamples(read(`src/content/${folder}/examples.ts`));
const printed = ({ output }: Example) => output.map(({ text }) => text).join('\n');

/** The compilers' codes, and those that Angular throws as it runs. */
const codesIn = (example: Example) => [
  ...example.errors.map(({ code }) => codeId(code)),
  ...(printed(example).match(/\bNG\d{4,5}\b/g) ?? []),
];

let index: ReturnType<typeof indexError>[] | undefined;

function find(query: string) {
  index ??= EXPLAINED_ERRORS.map((error) =>
    indexError(error, 'en', read(`src/content/errors/${error.id}/messages.txt`)),
  );
  return searchErrors(index, query).map(({ error }) => error.id);
}

const unexplained = (codes: string[]) => codes.filter((id) => !ERROR_IDS.has(id));

test('every code that an example shows has a page', () => {
  const errorFolders = EXPLAINED_ERRORS.map(({ id }) => `errors/${id}`);
  const missing = [...LESSONS.map(({ path }) => path), ...errorFolders, 'myths'].flatMap((folder) =>
    unexplained(examplesIn(folder).flatMap(codesIn)).map((id) => `${id} in ${folder}`),
  );
  expect(missing).toEqual([]);
});

for (const { path } of LESSONS) {
  test(`${path}: every code that the starter shows has a page`, () => {
    const starter = read(`src/content/${path}/starter.ts`);
    const { diagnostics } = compile(answerProgram(starter, starter)).analyse();
    expect(unexplained(diagnostics.map(({ code }) => codeId(code)))).toEqual([]);
  });
}

for (const { id, lesson } of EXPLAINED_ERRORS) {
  const folder = `errors/${id}`;
  const file = (name: string) => read(`src/content/${folder}/${name}`);

  test(`${folder}: shows the error and then its fix, and is found by its message`, () => {
    const examples = examplesIn(folder);
    const [fails, fixed] = examples;
    if (!fails || !fixed) throw new Error('A page needs a failing program and its fix');
    expect(codesIn(fails)).toContain(id);
    expect([...codesIn(fixed), ...fixed.output.filter(({ tag }) => tag === 'throws')]).toEqual([]);
    expect(findLesson(lesson), lesson).toBeDefined();

    const official = OFFICIAL.get(id);
    if (official)
      expect(file('messages.txt')).toBe(
        `${official.message}\n${JAPANESE_MESSAGES[official.key]}\n`,
      );

    for (const language of LANGUAGES) {
      const { summary, body } = parseErrorText(file(`${language}.md`));
      expect(summary, 'one line, with no Markdown but code').toMatch(/^(`.*?`|[^*[#`]){20,}$/);
      expect(parseBlocks(body).flatMap((block) => ('name' in block ? block.name : []))).toEqual(
        examples.map(({ name }) => name),
      );
      expectToBeDrawn(file(`${language}.md`));
      const shown = fails.errors.find(({ code }) => codeId(code) === id)?.message[language];
      expect(find(shown ?? printed(fails).replaceAll(id, ''))[0], shown).toBe(id);
    }
  });

  testBothTexts(folder);
}

test('a code is read however it is written', () => {
  for (const text of ['2322', 'TS2322', 'ts 2322', 'ｔｓ２３２２', 'ts(2322)', 'エラー 2322'])
    expect.soft(readErrorId(text), text).toBe('2322');
  expect(readErrorId("menu.ts(1200,7): error TS2345: Argument of type 'x'")).toBe('2345');
  expect(readErrorId('ERROR ng0201: No provider')).toBe('NG0201');
  expect(['string', 'ES2022', '980 yen', 'lists 2322'].map(readErrorId)).toEqual(
    Array(4).fill(undefined),
  );
});

test('a message is found when it was cut short, wrapped or retyped', () => {
  for (const [query, id] of Object.entries({
    'Property ‘yen’ does not\n  exist on type ‘Dish’': '2339',
    "Property 'a' does not exist on type 'B'. Did you mean 'aa'?": '2551',
    "Argument of type 'A' is not assignable to parameter of type 'B'.\n  Type 'a' is not assignable to type 'b'.":
      '2345',
    'has no initializer': '2564',
    '型"A"を型"B"に割り当てることはできません': '2322',
    初期化子がなく: '2564',
  }))
    expect.soft(find(query)[0], query).toBe(id);
  expect([find('zzzz'), find('.*'), find(' ')]).toEqual([[], [], []]);
});

test('each mistranslation is still in the official Japanese', () => {
  const official = Object.values(JAPANESE_MESSAGES).join('\n');
  expect(Object.keys(MISTRANSLATIONS).filter((text) => !official.includes(text))).toEqual([]);
});

test('a diagnostic names its related places, in any file or in a library', () => {
  const relatedIn = (code: string) =>
    compile({ code, options: {} }).analyse().diagnostics[0]?.related;
  const code =
    "// @filename: a.ts\nexport type A = { yen: number };\n// @filename: b.ts\nimport { A } from './a';\nconst a: A = {};";
  expect(relatedIn(code)).toMatchObject([{ line: 2, from: code.indexOf('yen') }]);
  expect(relatedIn('[1].lenght;')).toMatchObject([
    { library: 'lib.es5.d.ts', excerpt: 'length: number;' },
  ]);
});
