import { readdirSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import ts from 'typescript-6';
import { Options } from '../src/app/compiler/options';
import { splitFiles } from '../src/app/compiler/program';
import { Asset, missingPacks } from '../src/app/compiler/worker/needs';
import { Texts } from '../src/app/compiler/worker/project';
import { compile, createProject, read, readAsset } from './support/node-compiler';
import { runTsc } from './support/tsc';

const PROGRAMS = [
  'type Handler = (Event) => void;',
  'const a: string = 1; console.log(a);',
  '[1].map(1); document.body.append(1); new Date({});',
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

const pack = (asset: Asset) => JSON.parse(readAsset(asset)) as Texts;

test('diagnostics equal tsc’s, and the libraries’ documentation changes none', () => {
  const files = PROGRAMS.map((text, index) => ({ path: `/${index}.ts`, text }));
  const expected = runTsc(6, files, {});
  const project = createProject();
  const check = () => PROGRAMS.map((code) => compile({ code, options: {} }, project).analyse());
  const bare = check();
  expect(bare.map(({ diagnostics }) => diagnostics.map(at))).toEqual(
    files.map(({ path }) => expected.filter((error) => error.path === path).map(at)),
  );
  project.addFiles(pack('documented-libraries'));
  expect(check()).toEqual(bare);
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

test('documentation is fetched only for an operation that shows it', () => {
  const project = createProject();
  compile({ code: 'parseInt', options: {} }, project);
  const documentation = () =>
    project.service.getQuickInfoAtPosition(project.files[0]?.path ?? '', 1)?.documentation;
  expect(missingPacks(project, 'completionsAt')).toEqual([]);
  expect(documentation()).toEqual([]);
  for (const name of missingPacks(project, 'hover')) project.addPack(name, pack(name));
  expect(ts.displayPartsToString(documentation())).toBe('Converts a string to an integer.');
});

test('the packs hold every library, less only comments', () => {
  const printer = ts.createPrinter({ removeComments: true });
  const meaning = (text = '') => {
    const unlicensed = text.replace(/^\/\*![^]*?\*\//, '');
    const file = ts.createSourceFile('lib.d.ts', unlicensed, ts.ScriptTarget.Latest);
    return [printer.printFile(file), ...file.libReferenceDirectives.map((lib) => lib.fileName)];
  };
  const packed = { ...pack('libraries'), ...pack('other-libraries') };
  const folder = 'node_modules/typescript-6/lib';
  for (const name of readdirSync(folder).filter((name) => name.startsWith('lib.'))) {
    expect(meaning(packed[`/node_modules/typescript/lib/${name}`]), name).toEqual(
      meaning(read(`${folder}/${name}`)),
    );
  }
});

test.describe('the TypeScript that a browser gets', () => {
  let trimmed: typeof ts & { setLocalizedDiagnosticMessages(messages: unknown): void };

  test.beforeAll(async () => {
    const url = `data:text/javascript,${encodeURIComponent(readAsset('typescript'))}`;
    ({ default: trimmed } = (await import(url)) as { default: typeof trimmed });
  });

  test('has all that the worker and Angular’s compiler name', () => {
    const source = ['src/app', 'node_modules/@angular/compiler-cli/bundles']
      .flatMap((folder) =>
        readdirSync(folder, { recursive: true, encoding: 'utf8' })
          .filter((name) => /\.[jt]s$/.test(name))
          .map((name) => read(`${folder}/${name}`)),
      )
      .join('\n');
    const named = [
      ...source.matchAll(/\bts\d*\.(\w+)/g),
      ...source.matchAll(/\bts as unknown as \{\s*(\w+)/g),
    ].map(([, name = '']) => name);
    expect(named).toContain('optionDeclarations');
    expect(named.filter((name) => name in ts && !(name in trimmed))).toEqual([]);
  });

  test('reports and emits the same as the whole one, in both languages', () => {
    const files: Texts = {
      ...pack('libraries'),
      ...Object.fromEntries(PROGRAMS.map((text, index) => [`/${index}.ts`, `${text}\nexport {};`])),
    };
    const resultsOf = (compiler: typeof trimmed, messages: string | undefined) => {
      compiler.setLocalizedDiagnosticMessages(messages && JSON.parse(messages));
      const service = compiler.createLanguageService({
        getCompilationSettings: () => ({ lib: ['lib.es2022.d.ts', 'lib.dom.d.ts'], types: [] }),
        getScriptFileNames: () => PROGRAMS.map((_, index) => `/${index}.ts`),
        getScriptVersion: () => '1',
        getScriptSnapshot: (path) => compiler.ScriptSnapshot.fromString(files[path] ?? ''),
        getCurrentDirectory: () => '/',
        getDefaultLibFileName: () => '/node_modules/typescript/lib/lib.d.ts',
        readFile: (path) => files[path],
        fileExists: (path) => path in files,
      });
      const results = PROGRAMS.map((_, index) => `/${index}.ts`).map((path) => ({
        errors: service
          .getSemanticDiagnostics(path)
          .map((error) => [error.start, ts.flattenDiagnosticMessageText(error.messageText, '\n')]),
        output: service.getEmitOutput(path).outputFiles,
      }));
      compiler.setLocalizedDiagnosticMessages(undefined);
      return results;
    };
    const whole = ts as typeof trimmed;
    expect(resultsOf(trimmed, undefined)).toEqual(resultsOf(whole, undefined));
    const japanese = resultsOf(trimmed, readAsset('japanese-messages'));
    expect(JSON.stringify(japanese)).toContain('割り当てることはできません');
    expect(japanese).toEqual(
      resultsOf(whole, read('node_modules/typescript-6/lib/ja/diagnosticMessages.generated.json')),
    );
  });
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
