import { expect, test } from '@playwright/test';
import { Options } from '../src/app/compiler/options';
import { Program } from '../src/app/compiler/program';
import { officialLink, parsePastedLink } from '../src/app/compiler/share/official-playground';
import { openLink, toLinkParts } from '../src/app/compiler/share/share-link';
import { formatAddress } from '../src/app/core/address';
import { missingPacks } from '../src/app/compiler/worker/needs';
import { compile, createProject } from './support/node-compiler';
import { execute } from './support/sandbox';
import { batchTsc } from './support/tsc';

const errorsIn = (program: Program) =>
  compile(program)
    .analyse()
    .diagnostics.map(({ line, code }) => `${line}: ${code}`);

const notesOn = (code: string, rest: Partial<Program> = {}) =>
  compile({ code, options: {}, ...rest })
    .analyse()
    .notes.map(({ kind, name, place }) => `${place?.line ?? '-'} ${kind} ${name}`.trim());

function paste(address: string): Program {
  const opened = openLink(parsePastedLink(address) ?? { query: {}, fragment: '' });
  if ('problem' in opened) throw new Error(opened.problem);
  expect(opened.ignored).toEqual([]);
  return opened.program;
}

const official = (query: string, code: string) =>
  `https://www.typescriptlang.org/play/${query}#${toLinkParts({ code, options: {} }).fragment}`;

test.describe('option lines', () => {
  const CASES: [lines: string, tsconfig: Options, code: string][] = [
    [
      '// @strict: false\n//@NOUNUSEDLOCALS\n  // @lib: ES2015, dom\n// @Module: CommonJS',
      { strict: false, noUnusedLocals: true, lib: ['es2015', 'dom'], module: 'commonjs' },
      'function f(x) { return [x].includes(name); }\nawait 1;',
    ],
    [
      '// @moduleDetection: legacy\n// @target: es6\n// @erasableSyntaxOnly: TRUE',
      { moduleDetection: 'legacy', target: 'ES2015', erasableSyntaxOnly: true },
      'const name = 1;\nenum A {}',
    ],
    [
      '// @declaration\n// @isolatedDeclarations',
      { declaration: true, isolatedDeclarations: true },
      'export const a = Math.random();',
    ],
  ];
  const programs = CASES.map(([lines, options, text]) => ({ code: `${lines}\n${text}`, options }));
  const errorsInTsc = batchTsc(6, () => programs);
  for (const { code, options } of programs) {
    test(`give tsc’s diagnostics under ${JSON.stringify(options)}`, () => {
      const expected = errorsInTsc({ code, options });
      const { diagnostics, notes } = compile({ code, options: {} }, createProject()).analyse();
      expect(expected).not.toEqual([]);
      expect(diagnostics.map(({ code }) => code)).toEqual(expected.map(({ code }) => code));
      expect(notes).toEqual([]);
    });
  }

  test('win over the program’s options', () => {
    const code = '// @strict: true\nfunction f(x) {}';
    expect(errorsIn({ code, options: { strict: false } })).toEqual(['2: 7006']);
  });

  test('are named when they cannot be set, as are a link’s options', () => {
    const code = `// @strcit
// @strict: maybe
// @lib: es2015, dmo
// @target: es3
// @paths: {
// @watch
// @errors: 2322
// @noErrors
// @ts-nocheck
// @filename: a.ts`;
    expect(notesOn(code, { options: { module: '77', constructor: '1' } })).toEqual([
      '- badValue module',
      '- unknownOption constructor',
      '1 unknownOption strcit',
      '2 badValue strict',
      '3 badValue lib',
      '4 badValue target',
      '5 badValue paths',
      '6 unknownOption watch',
    ]);
  });

  test('cannot loosen final options, and nor can a JavaScript file', () => {
    const code =
      '// @noCheck\n// @jsx: react\nlet a = <string>2;\n// @filename: a.js\nlet b: 1 = 2;';
    const program = { code, options: { lib: ['ESNext'] }, optionsAreFinal: true };
    expect(errorsIn(program)).toEqual(['3: 2352', '5: 2322']);
    expect(notesOn(code, program)).toEqual(['1 finalOptions noCheck', '2 finalOptions jsx']);
    expect(errorsIn({ ...program, code: '[1].toSorted();' })).toEqual([]);
  });

  test('can ask for a library that is not loaded yet', () => {
    const project = createProject();
    project.open({ code: '// @lib: es2022', options: {} });
    expect(missingPacks(project, 'analyse')).toEqual(['libraries']);
    project.open({ code: '// @lib: es2022, webworker', options: {} });
    expect(missingPacks(project, 'analyse')).toEqual(['libraries', 'other-libraries']);
  });
});

test.describe('other kinds of file', () => {
  const FILES = {
    '/menu.json': '{ "soba": 900, "default": 1 }',
    '/tax.js':
      '/** @param {number} yen */\nexport const taxed = (yen) => yen * 2;\nlet a = 1; a = "";',
    '/shop.cjs': 'const menu = require("./menu.json");\nmodule.exports = () => menu.soba;',
    '/ward.mjs': 'export default "Taito";',
    '/floor.cts': 'const floor = 3;\nexport { floor };',
    '/view.jsx': 'const React = { createElement: () => "p" };\nexport const view = <p />;',
    '/main.ts': `import menu from './menu.json';
import { taxed } from './tax';
import shop from './shop.cjs';
import ward from './ward.mjs';
import { floor } from './floor.cjs';
import { view } from './view';
const wrong: string = menu.soba;
console.log(taxed(menu.soba), shop(), ward, floor, view);`,
  };
  const files = Object.entries(FILES).map(([path, text]) => ({ path, text }));
  const code = files.map(({ path, text }) => `// @filename: ${path}\n${text}\n`).join('');
  const printed = async (code: string) =>
    (await execute(compile({ code, options: {} }).bundle())).map(({ text }) => text);

  test('are checked as tsc checks them', () => {
    const expected = batchTsc(6)({ code, options: { jsx: 'react' } }).map(({ code }) => code);
    const { diagnostics } = compile({ code, options: {} }, createProject()).analyse();
    expect(expected).toContain(2322);
    expect(diagnostics.map(({ code }) => code).sort()).toEqual(expected.sort());
    expect(errorsIn({ code: '// @filename: a.js\nlet a: 1;', options: {} })).toEqual(['2: 8010']);
    expect(errorsIn({ code: '// @filename: a.json\n{ a }', options: {} })).not.toEqual([]);
  });

  for (const lines of [
    '',
    '// @module: commonjs\n// @sourceMap\n// @declaration\n// @jsx: preserve',
    '// @module: system\n// @outFile: all.js\n// @resolveJsonModule\n// @moduleResolution: bundler',
    '// @noEmit\n// @noEmitOnError\n// @importHelpers\n// @target: es5\n// @outDir: out',
  ]) {
    test(`run under ${JSON.stringify(lines)}`, async () => {
      expect(await printed(`${lines}\n${code}`)).toEqual(['1800 900 Taito 3 p']);
    });
  }

  test('run with the standard library’s types in their decorator metadata', async () => {
    const code = `// @experimentalDecorators
// @emitDecoratorMetadata
Object.assign(Reflect, { metadata: (_: string, type: Function) => () => console.log(type.name) });
const mark = (..._: unknown[]) => {};
class Order { @mark dishes!: ReadonlyArray<string>; }`;
    expect(await printed(code)).toEqual(['Array']);
  });

  test('are reported, not crashed on, when the options shut them out', () => {
    const shutOut = `// @allowJs: false\n// @resolveJsonModule: false\n${code}// （`;
    const operations = compile({ code: shutOut.replace('900', '（'), options: {} });
    expect(operations.analyse().diagnostics).not.toEqual([]);
    expect(operations.emit().javascript).toContain('main.js');
    expect(operations.hover(shutOut.indexOf('taxed'))).toBeUndefined();
    expect(operations.bundle().script).toContain('main.ts');
  });

  test('show each output in its own pane', () => {
    const emitted = compile({ code: '// @declaration\nexport let a = 1;', options: {} }).emit();
    expect(emitted.javascript).not.toContain('declare ');
    expect(emitted.declarations).toBe('export declare let a: number;\n');
  });
});

test.describe('the official Playground', () => {
  const PROGRAMS: Program[] = [
    { code: 'const id = <T>(x: T) => x;\nconst name: 1 = 2;', options: {} },
    { code: 'class A { a: string }\nlet b: 1 = 2;', options: { strictNullChecks: false } },
    { code: '// @strict: false\nfunction f(x) { let a: 1 = 2; }', options: {} },
    { code: '// @strictNullChecks: false\nlet a: 1 = 2;', options: {} },
    { code: 'function f(x) { if (x) return 1; }', options: { strict: false, noImplicitAny: true } },
    { code: 'let a = [1].at(0);', options: { lib: 'es2015,dom', noUnusedLocals: 'true' } },
    { code: 'let a = <p />;', options: { jsx: 'preserve', target: 'ES5' } },
    { code: 'let a = 1; a = "";', options: { filetype: 'js' } },
    {
      code: '// @target: es2020\nclass A { a = this.b; constructor(public b: 1) { c; } }',
      options: {},
    },
  ];
  for (const program of PROGRAMS) {
    test(`gives back the same diagnostics for ${JSON.stringify(program)}`, () => {
      const errors = errorsIn(program);
      expect(errors).not.toEqual([]);
      expect(errorsIn(paste(officialLink(program)))).toEqual(errors);
      expect(paste(formatAddress('https://kata.test/playground', toLinkParts(program)))).toEqual(
        program,
      );
    });
  }

  test('is told what it would not assume', () => {
    const query = (code: string) =>
      Object.fromEntries(new URL(officialLink({ code, options: {} })).searchParams);
    expect(query('')).toMatchObject({ jsx: '0', target: '9', noImplicitReturns: 'false' });
    expect(officialLink({ code: '', options: { target: 'ES2017', strict: false } })).toMatch(
      /strictNullChecks=false.*target=4/,
    );
    expect(query('// @strict: false')).toMatchObject({ noImplicitAny: 'false' });
    expect(query('// @filename: a.jsx')).toMatchObject({ jsx: '2', filetype: 'js' });
    expect(paste(officialLink({ code: '', options: {} })).options).toEqual({});
  });

  test('has its own defaults, which a pasted link takes', () => {
    const code = 'function f(x: boolean) { if (x) return 1; [1].flat(); }\nconst name = 1;';
    expect(errorsIn(paste(official('', code)))).toEqual(['1: 7030', '1: 2550', '2: 2451']);
    expect(
      errorsIn(paste(official('?target=99&noImplicitReturns=false&moduleDetection=3', code))),
    ).toEqual([]);
    expect(errorsIn(paste(official('?filetype=js', 'let a: 1;')))).toEqual(['1: 8010']);
    expect(errorsIn(paste(official('?moduleResolution=2', 'let a: 1 = 2;')))).toEqual(['1: 2322']);
  });
});

test('what Kata does not have is said plainly, once', () => {
  expect(
    notesOn("import _ from 'lodash';\nimport 'zone.js';\nimport('lodash');\nimport './a';"),
  ).toEqual(['1 package lodash', '2 package zone.js']);
  expect(
    notesOn("import fs from 'fs';\nimport 'node:os';\nprocess.exit(__dirname);\nnope;"),
  ).toEqual(['1 node fs', '2 node node:os', '3 node process', '3 node __dirname']);
  expect(notesOn('/// <reference types="node" />')).toEqual(['1 node node']);
  for (const jsx of ['<p>x</p>', '<A b="c" />', '<>x</>']) {
    expect(notesOn(`\nconst a = ${jsx};`)).toEqual(['2 jsxFile']);
    expect(notesOn(`// @jsx: react\nconst a = ${jsx};`)).toEqual(['2 jsxLibrary']);
  }
  expect(notesOn('const a: 1 = <number>2;\nconst b = "<p>x</p>";')).toEqual([]);
  expect(notesOn('const id = <T>(x: T) => x;\nconst b: 1 = "<br />";')).toEqual([]);
});
