import { expect, test } from '@playwright/test';
import { Options } from '../src/app/compiler/options';
import { OutputLine } from '../src/app/compiler/sandbox/messages';
import { compile } from './support/node-compiler';
import { execute, executeTrusted } from './support/sandbox';

const run = async (code: string, options: Options = {}) =>
  await execute(compile({ code, options }).bundle());
const printed = async (code: string) => (await run(code)).map(({ text }) => text);
const lineOfMark = (code: string) =>
  code.split('\n').findIndex((line) => line.includes('// here')) + 1;

const THROWING = {
  'a throw': "interface A {\n  a: 1;\n}\n\nthrow new Error('x'); // here",
  'the engine’s error':
    'type A = 1;\nenum E { A, B }\nconst a: any = {};\nconsole.log(\n  1,\n  a.b.c, // here\n);',
  'a library’s error': "type A = 1;\nJSON.parse('{'); // here",
  'a timer': 'type A = 1;\nsetTimeout(() => {\n  null!.a; // here\n}, 1);',
  'an async function': 'async function f() {\n  await 1;\n  null!.a; // here\n}\nvoid f();',
  'a rejected string': "type A = 1;\nnew Promise((_, reject) => {\n  reject('x'); // here\n});",
  'a thrown null': 'try { throw null; } catch {}\nthrow null; // here',
  'a subclass':
    "class A extends Error {\n  constructor() { super('x'); }\n}\nthrow new A(); // here",
  'another file':
    "// @filename: a.ts\nimport { f } from './b';\nf();\n// @filename: b.ts\ntype A = 1;\nexport function f() {\n  null!.a; // here\n}",
  'a missing module': "type A = 1;\nimport 'menu'; // here",
  'the DOM': 'type A = 1;\ndocument.querySelector("p")!.id; // here',
  'endless recursion': 'type A = 1;\nconst f = (): number => f() + 1; // here\nf();',
};

for (const [name, code] of Object.entries(THROWING)) {
  test(`the line of an uncaught error is the reader’s: ${name}`, async () => {
    for (const target of ['ES2022', 'ES5'] as const)
      expect(
        (await run(code, { target })).map(({ line }) => line),
        target,
      ).toEqual([lineOfMark(code)]);
  });
}

test('a script that cannot be parsed is explained, past any type error', () => {
  for (const fault of ['const a = 2;', 'break;', 'const c;']) {
    const code = `type A = 1;\nconst a: string = 1;\n${fault} // here`;
    expect(compile({ code, options: {} }).syntaxError(), fault).toMatchObject({
      text: expect.stringMatching(/^SyntaxError: ./),
      line: lineOfMark(code),
    });
  }
  expect(
    compile({ code: 'const a: string = await 1;', options: {} }).syntaxError(),
  ).toBeUndefined();
});

test('errors print with their parts, and without a stack', async () => {
  expect(
    await printed(`class SoldOut extends Error { dish = 'soba' }
const loop = new Error('loop'); loop.cause = loop;
console.log(new SoldOut('[none]'));
console.log(loop);
console.log(new AggregateError([new TypeError('a'), 2], 'all'));
setTimeout(() => { throw { code: 1 }; });
throw new Error('late', { cause: new Error('rain', { cause: 'June' }) });`),
  ).toEqual([
    "SoldOut: [none]\n  dish: 'soba'",
    'Error: loop\n  cause: [Circular Error: loop]',
    'AggregateError: all\n  errors: [ TypeError: a, 2 ]',
    "Error: late\n  cause: Error: rain\n    cause: 'June'",
    '{ code: 1 }',
  ]);
});

test('console.table takes rows of any shape, and prints anything else plainly', async () => {
  expect(
    await printed(`console.table([{ a: 1 }, { b: 'x\\ty' }, 3]);
console.table({ soba: { yen: 980, hot: true } }, ['yen']);
console.table(new Map([['a', 1]]));
console.table('text');`),
  ).toEqual([
    "(index)\ta\tb\tValue\n0\t1\t\t\n1\t\t'x\\ty'\t\n2\t\t\t3",
    '(index)\tyen\nsoba\t980',
    "(index)\t0\t1\n0\t'a'\t1",
    'text',
  ]);
});

test('the rest of the console behaves as a browser’s', async () => {
  expect(
    await printed(`console.assert(false, '%d left', 2);
console.log('%cred', 'color: red');
console.time(); console.time(); console.timeEnd(); console.timeEnd();
console.countReset('a');
console.group('g'); console.count(); console.clear(); console.count();`),
  ).toEqual([
    'Assertion failed: 2 left',
    'red',
    "Timer 'default' already exists",
    expect.stringMatching(/^default: [\d.]+ms$/),
    "Timer 'default' does not exist",
    "Count for 'a' does not exist",
    'g',
    '  default: 1',
    '',
    'default: 2',
  ]);
});

test('the course’s programs end as they would in the sandbox, though they run without its frame', async () => {
  for (const code of ['console.log([1]); null!.a;', "eval('1');", 'const = ;']) {
    const bundle = compile({ code, options: {} }).bundle();
    const outcome = ({ kind, text }: OutputLine) => `${kind} ${text.replace(/:.*/s, '')}`;
    const expected = (await execute(bundle)).map(outcome);
    expect(expected.at(-1), code).toMatch(/^uncaught/);
    expect((await executeTrusted(bundle)).map(outcome), code).toEqual(expected);
  }
});
