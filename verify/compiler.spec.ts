import { expect, test } from '@playwright/test';
import { Options } from '../src/app/compiler/options';
import { splitFiles } from '../src/app/compiler/program';
import { compile, createProject, libraryNames, read } from './support/node-compiler';
import { runTsc } from './support/tsc';

/** Each is checked by a fresh project, which has to decide for itself whether it needs the DOM. */
const DOM_TRAPS = [
  'const a: string = 1;',
  'const a: number = document.title;',
  'documnt;',
  'const a = { name }; const b: number = a.name;',
  'const a: number = globalThis.origin;',
  'const a: number = import.meta.url;',
  'interface Request { id: 1 }\nnew Request();',
  'const Node = 1; let n: Node = 2;',
  'declare global { interface Window { name: number } }',
  '// @ts-ignore\nconst a = location;\nconst b: number = a;',
  '// @ts-expect-error\nconst a = location;',
  'class A { status = 1; m() { return status; } }',
  'let a: CSS.Nothing; export { document };',
  "import { Equal, Expect } from '@type-challenges/utils';\ntype A = Expect<Equal<1, 2>>;",
  'const 寿司 = "🍣"; const a: number = 寿司;',
];

const at = ({ line, column, code }: { line: number; column: number; code: number }) =>
  `${line}:${column} ${code}`;

test('diagnostics equal tsc’s, whether or not a program needs the DOM', () => {
  const files = DOM_TRAPS.map((text, index) => ({ path: `/${index}.ts`, text }));
  const expected = runTsc(6, files, {});
  for (const { path, text } of files) {
    const { diagnostics } = compile({ code: text, options: {} }, createProject()).analyse();
    expect(diagnostics.map(at), text).toEqual(
      expected.filter((error) => error.path === path).map(at),
    );
  }
});

const WITH_OPTIONS: [string, Options][] = [
  ['const a: string = 1;\nconst b = （1;', {}],
  [
    'function f(x) { let y: string = null; return [1].at(0); }',
    { strict: false, target: 'ES2017' },
  ],
  [
    'function f(x) { let y: string = null; return [1].toSorted()[0] + 1; }',
    { noImplicitAny: false, noUncheckedIndexedAccess: true, target: 'ESNext' },
  ],
  [
    'const log = (t: object, k: string, i: number) => {};\nclass A { m(@log a: 1) {} @log b = 1n; }',
    { experimentalDecorators: true, target: 'ES5' },
  ],
  ['class A { a: string }', { strictNullChecks: false }],
];

for (const [code, options] of WITH_OPTIONS) {
  test(`diagnostics equal tsc’s under ${JSON.stringify(options)}`, () => {
    const expected = runTsc(6, splitFiles(code), options);
    expect(compile({ code, options }).analyse().diagnostics.map(at)).toEqual(expected.map(at));
  });
}

test('a program that names nothing from the DOM does not need it', () => {
  const project = createProject();
  project.open({ code: 'const a: string = 1; new Map().nothing;', options: {} });
  expect(project.needsDom()).toBe(false);
});

test('ImportMeta is the only name that the DOM shares with ECMAScript', () => {
  const declared = (name: string) =>
    read(`node_modules/typescript-6/lib/${name}`).match(
      /(?<=^(interface|type|declare \w+) )\w+/gm,
    ) ?? [];
  const ecmascript = new Set(
    libraryNames.filter((name) => /^lib\.(es|decorators)/.test(name)).flatMap(declared),
  );
  expect(declared('lib.dom.d.ts').filter((name) => ecmascript.has(name))).toEqual(['ImportMeta']);
});

test('the worker can reach every library', () => {
  const source = ['ecmascript', 'dom', 'other-hosts']
    .map((name) => read(`src/app/compiler/worker/libraries/${name}.ts`))
    .join();
  expect(libraryNames.filter((name) => !source.includes(`'${name}'`))).toEqual([]);
});

test('files import each other, and errors are placed in the buffer', () => {
  const code =
    "// @filename: menu/a.ts\nexport const a = 1;\n// @filename: b.ts\nimport { a } from './menu/a';\nconst b: string = a;\n//    ^?";
  const { diagnostics, queries } = compile({ code, options: {} }).analyse();
  expect(diagnostics.map(at)).toEqual(['5:7 2322']);
  expect(queries.map(({ text }) => text)).toEqual(['const b: string']);
});

test('full-width characters are named in code, and left alone in prose', () => {
  const code =
    "const\u3000a = １; // 全角（注）\nconst b = `（${a}）` + '”' + /１/.source; /** ！ */";
  const { wideCharacters } = compile({ code, options: {} }).analyse();
  expect(wideCharacters.map(({ character, ascii }) => character + ascii)).toEqual([
    '\u3000 ',
    '１1',
  ]);
});
