import { spawnSync } from 'node:child_process';
import { join, resolve } from 'node:path';
import { expect, test } from '@playwright/test';
import { Program } from '../src/app/compiler/program';
import { answerProgram } from '../src/app/course/grading/exercise-program';
import { projectFiles } from '../src/app/editor/download/project-files';
import { zipProject } from '../src/app/editor/download/zip-project';
import { compile, read } from './support/node-compiler';
import { execute } from './support/sandbox';
import { unpackProject } from './support/unpack-project';

const filesOf = (code: string) => {
  const program = { code, options: {} };
  return projectFiles(program, compile(program).outline(), '');
};

function unpack(program: Program) {
  const operations = compile(program);
  expect(operations.analyse().diagnostics).toEqual([]);
  return unpackProject(zipProject(program, operations.outline(), ''), test.info().outputPath());
}

function run(cwd: string, command: string) {
  const { status, stdout, stderr } = spawnSync(command, { cwd, shell: true, encoding: 'utf8' });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

/** What `npm run build` does, unoptimised. */
function build(folder: string) {
  expect(JSON.parse(read(join(folder, 'package.json')))).toMatchObject({
    scripts: { build: 'ng build' },
  });
  const ng = `node "${resolve('tools/ng.js')}"`;
  run(folder, `${ng} build --configuration development --no-source-map`);
}

test('an Angular project builds, with its host, providers, assets and only the packages that it needs', () => {
  const folder = unpack({
    options: {},
    support: { '/shared/yen.ts': 'export const yen = await Promise.resolve(900);' },
    code: `// @filename: main.ts
import { trigger } from '@angular/animations';
import { Component } from '@angular/core';
import { yen } from './shared/yen';
@Component({ selector: 'app-menu', templateUrl: './献立.html', animations: [trigger('a', [])] })
export class Menu { yen = yen; rows = [...document.querySelectorAll('p')]; }
// @filename: 献立.html
<p @a>Soba {{ yen }}</p>
// @filename: styles.css
p { color: red }
// @filename: assets/i18n/ja.json
{ "menu": "お品書き" }`,
  });
  build(folder);

  const built = (path: string) => read(join(folder, 'dist/kata-project/browser', path));
  expect(built('index.html')).toContain('<app-menu></app-menu>');
  expect(built('main.js')).toMatch(/bootstrapApplication\(Menu, .*provideAnimations\(\)/);
  expect(built('styles.css')).toContain('red');
  expect(built('assets/i18n/ja.json')).toBe('{ "menu": "お品書き" }');
  const { dependencies } = JSON.parse(read(join(folder, 'package.json'))) as Record<string, object>;
  expect(Object.keys(dependencies ?? {}).join(' ')).toBe(
    '@angular/animations @angular/common @angular/core @angular/platform-browser rxjs tslib',
  );
  for (const [name, version] of Object.entries(dependencies ?? {}))
    expect(JSON.parse(read(`node_modules/${name}/package.json`))).toMatchObject({ version });
});

test('any other program is checked, and starts in Node', () => {
  const folder = unpack({
    options: { noUncheckedIndexedAccess: true },
    code: `import { z } from 'zod';
import { yen } from '@/price';
console.log(z.number().parse(await yen) + ' yen');
// @filename: it's/$(price).ts
console.log('last');
// @filename: price.ts
export const yen = Promise.resolve(900);
// @filename: tsconfig.json
{ "compilerOptions": { "paths": { "@/*": ["./*"] }, "outDir": "../elsewhere" } }`,
  });
  expect(run(folder, 'npm start --silent')).toBe('900 yen\nlast\n');
  run(folder, `node "${resolve('node_modules/typescript-6/bin/tsc')}"`);
});

const finished = (step: string) =>
  answerProgram(
    read(`src/content/projects/${step}/solution.ts`),
    read(`src/content/projects/${step}/starter.ts`),
  );

test('the course’s finished order form builds, with its menu and both languages', () => {
  const folder = unpack(finished('order-form-languages'));
  build(folder);
  for (const path of ['menu.json', 'assets/i18n/en.json', 'assets/i18n/ja.json'])
    expect(read(join(folder, 'dist/kata-project/browser', path))).toMatch(/^\s*[[{]/);
});

test('the course’s finished migration runs', async () => {
  const program = finished('migration-strict');
  const lines = await execute(compile(program).bundle());
  const inKata = lines.map(({ text }) => `${text}\n`).join('');
  expect(inKata).not.toBe('');
  expect(run(unpack(program), 'npm start --silent')).toBe(inKata);
});

test('the page has one element for whatever the program bootstraps', () => {
  const pageFor = (metadata: string, rest = '') => {
    const files = filesOf(`import { Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
@Component({ ${metadata} template: '' }) class App {}
@Component({ selector: 'app-other', template: '' }) export class Other {}
bootstrapApplication(App);\n${rest}`);
    return files['src/index.html']?.replace(/.*<body>|<\/body>.*/gs, '').trim();
  };
  expect(pageFor('')).toBe('<ng-component></ng-component>');
  expect(pageFor("selector: 'main[shop], b',")).toBe('<main shop=""></main>');
  expect(pageFor("selector: 'a-b',", '// @filename: index.html\n<p><a-b></a-b></p>')).toBe(
    '<p><a-b></a-b></p>',
  );
});

test('a DOM program gets a page that loads it', () => {
  const files = filesOf('document.title;\n// @filename: index.html\n<body><p>Soba</p></body>');
  expect(files['src/app/index.html']).toMatch(/src="\.bundle\/main\.js".*<p>Soba<\/p>/s);
  expect(files['package.json']).toContain('--outdir=src/app/.bundle --servedir=src/app');
});

test('no file name leaves the folder or takes another’s place', () => {
  const NAMES = {
    '../../package.json': 'package.json',
    'C:\\main.ts': 'C_/main.ts',
    '.../a.ts': '.._/a.ts',
    'nul.ts': 'nul_.ts',
    'Menu.ts': 'Menu.ts',
    'menu.ts': 'menu(2).ts',
    'a.ts': 'a(2).ts',
    'a.ts/b.ts': 'a.ts/b.ts',
    'INDEX.html': 'INDEX(2).html',
  };
  const lines = Object.keys(NAMES).map((name, index) => `// @filename: ${name}\n${index}`);
  const files = filesOf(lines.join('\n'));
  expect(Object.values(NAMES).map((name) => files[`src/app/${name}`]?.trim())).toEqual(
    lines.map((_, index) => String(index)),
  );
});
