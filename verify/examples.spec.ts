import { existsSync, writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { splitFiles } from '../src/app/compiler/program';
import { Example, parseExamples } from '../src/app/course/content/examples';
import { EXPLAINED_ERRORS } from '../src/app/course/error-pages';
import { isPractice, LESSONS } from '../src/app/course/lessons';
import { read } from './support/node-compiler';
import { observe, printExamples } from './support/observe-example';
import { batchTsc } from './support/tsc';

const FOLDERS = [
  ...LESSONS.map(({ path }) => path),
  ...EXPLAINED_ERRORS.map(({ id }) => `errors/${id}`),
  'myths',
];
const fileIn = (folder: string) => `src/content/${folder}/examples.ts`;

/** Angular's errors are held to `ngc` instead, which has no TypeScript 7. */
const usesAngular = ({ code }: Example) => code.includes("'@angular/");

const errorsInTypeScript7 = batchTsc(7, () =>
  FOLDERS.map(fileIn)
    .filter(existsSync)
    .flatMap((path) => parseExamples(read(path)))
    .filter((example) => !usesAngular(example)),
);

const codesOf = ({ errors }: Pick<Example, 'errors'>) =>
  errors.map(({ line, code }) => `line ${line}: ${code}`).sort();

async function expectClaimsToHold(stated: Example) {
  expect(stated, stated.name).toEqual(await observe(stated));
}

function codesInTypeScript7({ code, options }: Example) {
  const files = splitFiles(code);
  const linesBefore = (path: string) =>
    code.slice(0, files.find((file) => file.path === path)?.offset).split('\n').length - 1;
  return errorsInTypeScript7({ code, options })
    .map((error) => `line ${error.line + linesBefore(error.path)}: ${error.code}`)
    .sort();
}

/** With -u. An error's line and code are still the author's to state, so no mistake can slip in as a claim. */
async function fillInClaims(path: string) {
  const observed = [];
  for (const stated of parseExamples(read(path))) {
    const real = await observe(stated);
    expect(codesOf(real), `${stated.name}\n${printExamples([real])}`).toEqual(codesOf(stated));
    observed.push(real);
  }
  writeFileSync(path, printExamples(observed));
}

for (const folder of FOLDERS) {
  test(`${folder}: every stated error, type and output is true`, async () => {
    const path = fileIn(folder);
    if (test.info().config.updateSnapshots === 'changed') await fillInClaims(path);
    const examples = parseExamples(read(path));
    expect(examples.length > 1 || isPractice(folder), 'examples').toBe(true);
    for (const example of examples) await expectClaimsToHold(example);
    const codesBy = (find: (example: Example) => string[]) =>
      examples.filter((example) => !usesAngular(example)).map((each) => [each.name, find(each)]);
    expect(codesBy(codesInTypeScript7), 'in TypeScript 7').toEqual(codesBy(codesOf));
  });
}

test.describe('the test of examples', () => {
  const TRUE = `// @example sample
const yen: number = '980';
// @error 2322 6-9
// @en Type 'string' is not assignable to type 'number'.
// @ja 型 'string' を型 'number' に割り当てることはできません。
const twice = yen * 2;
//    ^? const twice: number
console.log(twice);
// @prints 1960
`;
  const verify = (text: string) => Promise.all(parseExamples(text).map(expectClaimsToHold));

  test('passes true claims', async () => {
    await expect(verify(TRUE)).resolves.toHaveLength(1);
  });

  test('keeps apart the programs that TypeScript 7 compiles together', () => {
    const CODES = {
      'const yen: number = tax;': [2304],
      'declare global { const tax: number }': [],
      'const yen = ;': [1109],
      'const yen: string = 1;': [2322],
      'const yen = 1;': [],
    };
    const programs = Object.keys(CODES).map((code) => ({ code, options: {} }));
    const errorsOf = batchTsc(7, () => programs);
    expect(programs.map((program) => errorsOf(program).map(({ code }) => code))).toEqual(
      Object.values(CODES),
    );
  });

  test('runs the newest standard library', async () => {
    const text = `// @example sample target=ESNext
const sizes = Map.groupBy([1, 2, 3], (n) => n % 2).values().map((group) => group.length);
console.log(sizes.toArray(), new Set([1]).union(new Set([2])).size);
// @prints [ 2, 1 ] 2
`;
    await expect(verify(text)).resolves.toHaveLength(1);
  });

  const LIES: [string, string | RegExp, string][] = [
    ['a wrong error code', '2322', '2345'],
    ['a wrong Japanese message', 'できません', 'できます'],
    ['an unstated error', /\/\/ @(error|en|ja).*\n/g, ''],
    ['an error that does not happen', "'980'", '980'],
    [
      'a related place that is not named',
      /(?<=ません。\n)/,
      '// @related 2\n// @en Here.\n// @ja ここ\n',
    ],
    ['a wrong type', 'twice: number', 'twice: string'],
    ['wrong output', '1960', '980980'],
    ['unstated output', '// @prints 1960', ''],
  ];
  for (const [lie, from, to] of LIES) {
    test(`fails on ${lie}`, async () => {
      await expect(verify(TRUE.replace(from, to))).rejects.toThrow('sample');
    });
  }
});
