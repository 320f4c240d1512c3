import { expect, test } from '@playwright/test';
import { checkLabels } from '../src/app/course/grading/check-labels';
import { gradeAnswer } from './support/grade-answer';

const IMPORTS = `import { annotated, atMost, avoids, check, equal, otherObject, rejects, sameObject, sameType, throws, typesOnly, unchanged, uses } from '../../checking';`;
const task = (names: string, bodies: string[], starter = '') => ({
  starter,
  checks: [
    IMPORTS,
    `import { ${names} } from './solution';`,
    ...bodies.map((body) => `check({ en: 'a', ja: 'あ' }, async () => {\n${body}\n});`),
  ].join('\n'),
});
const failuresOf = async (answer: string, ...rest: Parameters<typeof task>) =>
  (await gradeAnswer(task(...rest), answer)).failures;

const DISH = task('dish', [
  'sameType<typeof dish, { name: string; yen: number }>();',
  "equal(dish, { name: 'Soba', yen: 900 });",
]);
const RIGHT = "export const dish = { yen: 900, name: 'Soba' };\n";

const PASSING: [extra: string, advice?: string][] = [
  ["const company = 'any as never';"],
  ['const names = [] as string[], sizes = [1] as const;'],
  ['type Mixable = new (...args: any[]) => object;'],
  ['console.log([2, 1].toSorted());'],
  ['const n = (1 as number | string) as number;', 'assertion'],
  ['const n = <number>JSON.parse("1");', 'assertion'],
  ['const n = [1].at(0)!;', 'nonNull'],
  ['class A { n!: number }', 'nonNull'],
  ['type IsList<T> = T extends any[] ? true : false;', 'any'],
  ['function call<F extends (...args: any[]) => any>(f: F) { return f; }', 'any'],
  ['const has = (value: Record<string, any>) => typeof value.name === "string";', 'any'],
  ['function f(a: 1): 1; function f(a: 2): 2; function f(a: any): any { return a * 1; }', 'any'],
];

for (const [extra, kind] of PASSING) {
  test(`the grader allows ${JSON.stringify(extra)}`, async () => {
    const { objections, advice, passed } = await gradeAnswer(DISH, RIGHT + extra);
    expect(objections).toEqual([]);
    expect(advice.map((item) => item.kind)).toEqual(kind ? [kind] : []);
    expect(passed).toBe(true);
  });
}

const EVADING: [extra: string, evasion: string, quote: string][] = [
  ['const n = "1" as unknown as number;', 'forcedCast', '"1" as unknown as number'],
  ['const n = ("1" as {}) as number;', 'forcedCast', '("1" as {}) as number'],
  ['const n: number = "1" as never;', 'forcedCast', '"1" as never'],
  ['const n: number = "1" as any;', 'any', '"1" as any'],
  ['let idle: any; const f = (yen: any) => yen * 2;', 'any', 'yen: any'],
  ['type Loose = ReturnType<typeof JSON.parse>; const f = (a: Loose) => a.b;', 'any', 'Loose'],
  ['/* @ts-expect-error */\nconst n: string = 1;', 'directive', '@ts-expect-error'],
  ['// @ts-ignore\nconst n: string = 1;', 'directive', '@ts-ignore'],
  ['// @filename: b.ts\n// @ts-nocheck\nconst n: string = 1;', 'directive', '@ts-nocheck'],
];

for (const [extra, kind, quote] of EVADING) {
  test(`the grader refuses ${JSON.stringify(extra)}`, async () => {
    const { objections, passed } = await gradeAnswer(DISH, RIGHT + extra);
    expect(objections).toEqual([
      { key: `exercise.evasions.${kind}`, params: { code: expect.stringContaining(quote) } },
    ]);
    expect(passed).toBe(false);
  });
}

test('an answer cannot replace the checks, drop an export or loosen the options', async () => {
  for (const answer of [
    'export const dish = 1;\n// @filename: checks.ts\n',
    '',
    `// @strict: false\n${RIGHT}function f(x) {}`,
    `${RIGHT}function f(x) {}\n// @filename: tsconfig.json\n{ "compilerOptions": { "noCheck": true } }`,
    RIGHT.replace('dish', 'dish: any'),
  ])
    expect((await gradeAnswer(DISH, answer)).passed, answer).toBe(false);
});

test('where the task has a tsconfig.json, no line of the code can overrule it', async () => {
  const config = '\n// @filename: tsconfig.json\n{}';
  const task = { ...DISH, starter: DISH.starter + config };
  expect((await gradeAnswer(task, RIGHT + config)).passed).toBe(true);
  expect((await gradeAnswer(task, `// @noCheck\n${RIGHT}${config}`)).passed).toBe(false);
});

const TYPES: [actual: string, expected: string, isSame: boolean][] = [
  ['{ a: 1 } & { b: 2 }', '{ a: 1; b: 2 }', true],
  ['{ readonly a: readonly 1[] }', '{ a: 1[] }', true],
  ['(a: readonly 1[]) => Readonly<{ a: 1 }>', '(a: 1[]) => { a: 1 }', true],
  ['Promise<ReadonlyMap<1, readonly 2[]>>', 'Promise<Map<1, 2[]>>', true],
  ['Readonly<{ a: 1 }> | Readonly<{ b?: 2 }> | null', '{ a: 1 } | { b?: 2 } | null', true],
  ['readonly [1, 2]', '[1, 2]', true],
  ['{ readonly a: 1; readonly b: 2 }', '{ readonly a: 1; b: 2 }', true],
  ['{ a: 1 }', '{ readonly a: 1 }', false],
  ['{ a: { b: 1 }[] }', '{ a: { readonly b: 1 }[] }', false],
  ['[1, 2]', 'readonly [1, 2]', false],
  ['Set<1>', 'ReadonlySet<1>', false],
  ['{ a?: 1 }', '{ a: 1 }', false],
  ['{ a: 1; b?: 2 }', '{ a: 1 }', false],
  ['any', 'unknown', false],
  ['any[]', '1[]', false],
  ['never', '1', false],
  ['(a: any) => 1', '(a: 1) => 1', false],
  ['(a?: 1) => 1', '(a: 1) => 1', false],
  ['(a: unknown) => unknown', '<T>(a: T) => T', false],
  ['() => 1[]', '() => readonly 1[]', false],
  ['Record<string, 1>', 'Readonly<Record<string, 1>>', false],
  ['number & { brand: 1 }', 'number', false],
];

test('the spelling of a type does not matter, nor does extra readonly, but its members do', async () => {
  const bodies = TYPES.map(([actual, expected]) => `sameType<${actual}, ${expected}>();`);
  const failures = await failuresOf('export {};', '', bodies);
  expect(TYPES.filter(([, , isSame], index) => isSame === !!failures[index])).toEqual([]);
});

test('a failure shows the code that was tried, what came back and what was expected', async () => {
  const answer = `export class Till {
    yen = 0;
    add(yen: number): this { if (yen < 0) throw new Error('No'); this.yen += yen; return this; }
  }
  export declare function missing(): void;`;
  expect(
    await failuresOf(answer, 'Till, missing', [
      'const till = new Till();\nequal(till.add(1).yen, 1);\nfor (const yen of [0, 5]) equal(till.add(yen).yen, 1);',
      'throws(() => new Till().add(-1), RangeError);',
      'throws(() => new Till().add(1).yen);',
      'const idle = 1;\nmissing();',
      'const till = new Till();\nsameType<typeof till.yen, string>();',
      'typesOnly((till: Till) => {\n// @ts-expect-error\ntill.nothing;\n// @ts-expect-error\ntill.yen = 1;\n});',
      "new Till().add('1');",
      'const till = new Till();\notherObject(till.add(1), till);',
      'sameObject(new Till(), new Till());',
      'await rejects(async () => 1);',
    ]),
  ).toMatchObject([
    {
      kind: 'wrongValue',
      code: 'const yen = 5;\nconst till = new Till();\ntill.add(1).yen;\ntill.add(yen).yen',
      actual: '6',
      expected: '1',
    },
    { kind: 'wrongError', code: 'new Till().add(-1)', actual: 'Error: No', expected: 'RangeError' },
    { kind: 'nothingThrown', actual: '1' },
    { kind: 'threw', code: 'missing();', actual: 'TypeError: missing is not a function' },
    { kind: 'wrongType', params: { subject: 'till.yen' }, actual: 'number', expected: 'string' },
    { kind: 'accepted', code: 'declare const till: Till;\ntill.yen = 1;' },
    {
      kind: 'refused',
      code: "new Till().add('1');",
      error: { code: 2345, message: expect.stringContaining('string') },
    },
    { kind: 'sameObject', params: { expected: 'till' } },
    { kind: 'otherObject' },
    { kind: 'nothingThrown', code: 'await 1' },
  ]);
});

test('wrong parameters are named by their function', async () => {
  const check = 'sameType<Parameters<typeof add>, [number]>();';
  expect(
    await failuresOf('export const add = (yen: string) => yen;', 'add', [check]),
  ).toMatchObject([
    { kind: 'wrongParameters', params: { subject: 'add' }, actual: '[yen: string]' },
  ]);
});

test('checks can ask how the answer is written', async () => {
  const starter = 'const MENU = { soba: 900 };\nclass Base { fee() { return -1; } }';
  const answer = `export const MENU = { "soba": 900 } // As it was.
  class Base { fee() { return +1; } }
  type Menu = typeof MENU;
  type Derived = keyof Menu;
  type Spelt = 'soba';
  const plain = [1] as const, asserted = 1 as number;
  const typed: boolean = !plain;`;
  const RULES = {
    "unchanged('MENU')": undefined,
    "unchanged('Base.fee')": 'changed',
    "uses('Derived', 'MENU')": undefined,
    "uses('Spelt', 'MENU')": 'unused',
    "avoids('!')": undefined,
    "avoids('as')": 'used',
    "avoids('as', 'Base')": undefined,
    "atMost(1, 'as')": undefined,
    "atMost(1, 'type')": 'overused',
    "annotated('typed')": undefined,
    "annotated('MENU')": 'notAnnotated',
  };
  const failures = await failuresOf(answer, '', Object.keys(RULES), starter);
  expect(failures.map((failure) => failure?.kind)).toEqual(Object.values(RULES));
});

test('an error thrown by the answer names the answer’s own line', async () => {
  const { output } = await gradeAnswer(DISH, `${RIGHT}\nthrow new Error('Closed');`);
  expect(output).toMatchObject([{ kind: 'uncaught', line: 3 }]);
});

test('labels are read without the compiler', () => {
  const checks = `check(\n  {\n    en: "It's \\\\n",\n    ja: 'あ\\'' },\n() => {});`;
  expect(checkLabels(checks)).toEqual([{ en: "It's \\n", ja: "あ'" }]);
});
