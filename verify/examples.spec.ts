import { writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { splitFiles } from '../src/app/compiler/program';
import { Example, parseExamples } from '../src/app/course/content/examples';
import { LESSONS } from '../src/app/course/lessons';
import { read } from './support/node-compiler';
import { observe, printExamples } from './support/observe-example';
import { runTsc } from './support/tsc';

const codesOf = ({ errors }: Pick<Example, 'errors'>) =>
  errors.map(({ line, code }) => `line ${line}: ${code}`).sort();

async function expectClaimsToHold(stated: Example) {
  expect(stated, stated.name).toEqual(await observe(stated));
}

function codesInTypeScript7({ code, options }: Example) {
  const files = splitFiles(code);
  const linesBefore = (path: string) =>
    code.slice(0, files.find((file) => file.path === path)?.offset).split('\n').length - 1;
  return runTsc(7, files, options)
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

for (const folder of [...LESSONS.map(({ path }) => path), 'myths']) {
  test(`${folder}: every stated error, type and output is true`, async () => {
    const path = `src/content/${folder}/examples.ts`;
    if (test.info().config.updateSnapshots === 'changed') await fillInClaims(path);
    const examples = parseExamples(read(path));
    expect(examples.length).toBeGreaterThan(1);
    for (const example of examples) {
      await expectClaimsToHold(example);
      expect(codesInTypeScript7(example), `${example.name} in TypeScript 7`).toEqual(
        codesOf(example),
      );
    }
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

  const LIES: [string, string | RegExp, string][] = [
    ['a wrong error code', '2322', '2345'],
    ['a wrong Japanese message', 'できません', 'できます'],
    ['an unstated error', /\/\/ @(error|en|ja).*\n/g, ''],
    ['an error that does not happen', "'980'", '980'],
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
