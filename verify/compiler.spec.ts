import { readdirSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import ts from 'typescript-6';
import { Options } from '../src/app/compiler/options';
import { Asset, missingPacks } from '../src/app/compiler/worker/needs';
import { FORMAT_SETTINGS } from '../src/app/compiler/worker/format';
import type { CheckerModule, ToolsModule } from '../src/app/compiler/worker/typescript-tools';
import { Texts } from '../src/app/compiler/worker/project';
import { parseExamples } from '../src/app/course/content/examples';
import { LESSONS } from '../src/app/course/lessons';
import { compile, createProject, read, readAsset } from './support/node-compiler';
import { batchTsc } from './support/tsc';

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

const errorsInTsc = batchTsc(6, () => [
  ...PROGRAMS.map((code) => ({ code, options: {} })),
  ...WITH_OPTIONS.map(([code, options]) => ({ code, options })),
]);

const at = ({ line, column, code }: { line: number; column: number; code: number }) =>
  `${line}:${column} ${code}`;

const pack = (asset: Asset) => JSON.parse(readAsset(asset)) as Texts;

test('diagnostics equal tsc’s, and the libraries’ documentation changes none', () => {
  const project = createProject();
  const check = () => PROGRAMS.map((code) => compile({ code, options: {} }, project).analyse());
  const bare = check();
  expect(bare.map(({ diagnostics }) => diagnostics.map(at))).toEqual(
    PROGRAMS.map((code) => errorsInTsc({ code, options: {} }).map(at)),
  );
  project.addFiles(pack('documented-libraries'));
  expect(check()).toEqual(bare);
});

for (const [code, options] of WITH_OPTIONS) {
  test(`diagnostics equal tsc’s under ${JSON.stringify(options)}`, () => {
    const expected = errorsInTsc({ code, options });
    expect(compile({ code, options }).analyse().diagnostics.map(at)).toEqual(expected.map(at));
  });
}

test('a library is parsed once, whatever the options and whatever was open in between', () => {
  const project = createProject();
  const domUnder = (options: Options) => {
    compile({ code: '', options }, project);
    return project.program.getSourceFile('/node_modules/typescript/lib/lib.dom.d.ts');
  };
  const first = domUnder({});
  expect(first).toBeDefined();
  expect(domUnder({ lib: ['ES5'] })).toBeUndefined();
  // Not `toBe`, which would print the whole library on a failure.
  expect(domUnder({ target: 'ES2017', strict: false }) === first).toBe(true);
});

test('a package comes back when the file that hid it is gone', () => {
  const use = "import type { Expect } from '@type-challenges/utils'; let a: Expect<true>;";
  const own = '\n// @filename: node_modules/@type-challenges/utils/index.d.ts\nexport {};';
  const codesIn = (code: string) =>
    compile({ code, options: {} })
      .analyse()
      .diagnostics.map((found) => found.code);
  expect([use, use + own, use].map(codesIn)).toEqual([[], [2305], []]);
});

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

const sourceIn = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.[jt]s$/.test(name))
    .map((name) => read(`${folder}/${name}`))
    .join('\n');

test.describe('the TypeScript that a browser gets', () => {
  let trimmed: typeof ts & { setLocalizedDiagnosticMessages(messages: unknown): void };

  /** Each `copy` is a module of its own. */
  const importAsset = <T>(asset: Asset, copy = '') =>
    import(`data:text/javascript,${encodeURIComponent(readAsset(asset))}#${copy}`) as Promise<T>;

  function serviceOver(compiler: typeof ts, programs: readonly string[]) {
    const paths = programs.map((_, index) => `/${index}.ts`);
    const files: Texts = {
      ...pack('libraries'),
      ...Object.fromEntries(programs.map((text, index) => [`/${index}.ts`, `${text}\nexport {};`])),
    };
    const service = compiler.createLanguageService({
      getCompilationSettings: () => ({ lib: ['lib.es2022.d.ts', 'lib.dom.d.ts'], types: [] }),
      getScriptFileNames: () => paths,
      getScriptVersion: () => '1',
      getScriptSnapshot: (path) => compiler.ScriptSnapshot.fromString(files[path] ?? ''),
      getCurrentDirectory: () => '/',
      getDefaultLibFileName: () => '/node_modules/typescript/lib/lib.d.ts',
      readFile: (path) => files[path],
      fileExists: (path) => path in files,
    });
    const errorsIn = (path: string) =>
      service.getProgram()?.getSemanticDiagnostics(service.getProgram()?.getSourceFile(path)) ?? [];
    return { service, paths, errorsIn };
  }

  test.beforeAll(async () => {
    const loaded = await importAsset<CheckerModule & { default: typeof trimmed }>('typescript');
    loaded.addTools((await importAsset<ToolsModule>('typescript-tools')).default);
    trimmed = loaded.default;
  });

  test('has all that the worker and Angular’s compiler name', () => {
    const source = sourceIn('src/app') + sourceIn('node_modules/@angular/compiler-cli/bundles');
    const named = [
      ...source.matchAll(/\bts\d*\.(\w+)/g),
      ...source.matchAll(/\bts as unknown as \{\s*(\w+)/g),
    ].map(([, name = '']) => name);
    expect(named).toContain('optionDeclarations');
    expect(named.filter((name) => name in ts && !(name in trimmed))).toEqual([]);
  });

  test('has every method of the language service that the worker calls', () => {
    const called = [...sourceIn('src/app').matchAll(/\bservice\s*\.(\w+)\(/g)].map(
      ([, name = '']) => name,
    );
    const host = { getCurrentDirectory: () => '/' } as ts.LanguageServiceHost;
    const [whole, kept] = [ts.createLanguageService(host), trimmed.createLanguageService(host)];
    expect(called).toContain('getFormattingEditsForDocument');
    expect(called.filter((name) => name in whole && !(name in kept))).toEqual([]);
  });

  test('reports and emits the same as the whole one, in both languages', () => {
    const resultsOf = (compiler: typeof trimmed, messages: string | undefined) => {
      compiler.setLocalizedDiagnosticMessages(messages && JSON.parse(messages));
      const { service, paths, errorsIn } = serviceOver(compiler, PROGRAMS);
      const results = paths.map((path) => ({
        errors: errorsIn(path).map((error) => [
          error.start,
          ts.flattenDiagnosticMessageText(error.messageText, '\n'),
        ]),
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

  test('checks every example in the course without its tools', async () => {
    const { default: checker } = await importAsset<{ default: typeof ts }>('typescript', 'bare');
    const examples = LESSONS.flatMap(({ path }) =>
      parseExamples(read(`src/content/${path}/examples.ts`)).map(({ code }) => code),
    );
    const { service, paths, errorsIn } = serviceOver(checker, examples);
    expect(paths.flatMap(errorsIn).length).toBeGreaterThan(0);
    expect(() => service.getEmitOutput('/0.ts')).toThrow(TypeError);
  });

  test('helps as the whole one does', () => {
    const code = `/** Adds tax. */ const taxed=(yen: number) => yen; taxd(1); class A implements Date {}
      function f(x) { await x; } taxed(1);`;
    const [name, argument] = [code.lastIndexOf('taxed'), code.lastIndexOf('1')];
    const helpOf = (compiler: typeof ts) => {
      const { service, errorsIn } = serviceOver(compiler, [code]);
      const fixes = errorsIn('/0.ts').flatMap(({ start = 0, length = 0, code }) =>
        service.getCodeFixesAtPosition('/0.ts', start, start + length, [code], FORMAT_SETTINGS, {}),
      );
      expect(fixes.length).toBeGreaterThan(2);
      return [
        fixes,
        service.getQuickInfoAtPosition('/0.ts', name),
        service.getCompletionsAtPosition('/0.ts', name, {})?.entries.map((entry) => entry.name),
        service.getSignatureHelpItems('/0.ts', argument, {}),
        service.getDefinitionAtPosition('/0.ts', name),
        service.findRenameLocations('/0.ts', name, false, false, {}),
        service.getFormattingEditsForDocument('/0.ts', FORMAT_SETTINGS),
      ];
    };
    expect(helpOf(trimmed)).toEqual(helpOf(ts));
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
