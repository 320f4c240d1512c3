import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { createCompilerHost, performCompilation, readConfiguration } from '@angular/compiler-cli';
import { expect, test } from '@playwright/test';
import type { SourceFile } from 'typescript';
import { codeName } from '../src/app/compiler/analysis';
import { toTsconfig } from '../src/app/compiler/options';
import { splitFiles } from '../src/app/compiler/program';
import { ANGULAR_OPTIONS } from '../src/app/compiler/worker/angular/angular-compilation';
import { compile, createProject } from './support/node-compiler';

const component = (metadata: string, body = '', imports = '') =>
  `import { Component, input, signal } from '@angular/core';${imports}
@Component({ selector: 'app-menu', ${metadata} })
export class Menu { ${body} }\n`;

const EXTERNAL = component(
  "templateUrl: './menu.html', styleUrl: './menu.css'",
  'yen = signal(1);',
);
const withTemplate = (html: string) =>
  `${EXTERNAL}// @filename: menu.css\np { color: red }\n// @filename: menu.html\n${html}`;

/** In this order on one project, so that each is also an edit of the one before. */
const PROGRAMS: [expected: string, code: string][] = [
  ['TS2551', component('template: `\n  <p>{{ titel }}</p>`', "title = '寿司';")],
  ['', withTemplate('<p>{{ yen() }}</p>')],
  ['TS2339 NG8002', withTemplate('<p>寿司（並）{{ yen().length }}</p>\n<p [nothing]="1"></p>')],
  ['NG8109 NG8117', withTemplate('<p>{{ yen }}</p>')],
  ['NG5002', withTemplate('<p></div>')],
  ['NG2008', EXTERNAL.replace(", styleUrl: './menu.css'", '')],
  ['', withTemplate('<p>{{ yen() }}</p>')],
  ['NG8001 NG8004', component('template: `<app-dish />{{ 1 | yen }}`')],
  ['TS2322', component('template: `{{ hidden }}`', 'yen: string = 1;')],
  [
    'TS2322 NG8008',
    `${component('template: ``', 'yen = input.required<number>();')}
@Component({ imports: [Menu], template: '<app-menu yen="1" /><app-menu />' })
export class Shop {}`,
  ],
  [
    'TS2345',
    component(
      'imports: [ReactiveFormsModule, RouterLink, TranslatePipe], template: `<input [formControl]="name" routerLink="/" (input)="name.setValue(1)" />{{ "a" | translate }}`',
      "name = new FormControl('');",
      `import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { RouterLink } from '@angular/router';
import { TranslatePipe } from '@ngx-translate/core';`,
    ),
  ],
];

/** Parsed once for all the runs. */
const libraries = new Map<string, SourceFile | undefined>();

/** What `ngc` says, placed in the buffer. */
function runNgc(code: string, folder: string) {
  const files = splitFiles(code);
  for (const { path, text } of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  const compilerOptions = {
    ...toTsconfig({}),
    moduleResolution: 'Bundler',
    noEmit: true,
    skipLibCheck: true,
  };
  const config = join(folder, 'tsconfig.json');
  writeFileSync(
    config,
    JSON.stringify({ compilerOptions, angularCompilerOptions: ANGULAR_OPTIONS }),
  );
  const { rootNames, options } = readConfiguration(config);
  const host = createCompilerHost({ options });
  const parse = host.getSourceFile.bind(host);
  host.getSourceFile = (path, ...rest) => {
    if (!path.includes('node_modules')) return parse(path, ...rest);
    if (!libraries.has(path)) libraries.set(path, parse(path, ...rest));
    return libraries.get(path);
  };
  return performCompilation({ rootNames, options, host })
    .diagnostics.map(({ file, start = 0, length = 0, code }) => {
      const { offset = NaN } =
        files.find(({ path }) => path === `/${basename(file?.fileName ?? '')}`) ?? {};
      return { code, from: offset + start, to: offset + start + length };
    })
    .sort((a, b) => a.from - b.from);
}

test('errors equal ngc’s in code and position, from edit to edit', () => {
  const project = createProject();
  for (const [index, [expected, code]] of PROGRAMS.entries()) {
    const { diagnostics } = compile({ code, options: {} }, project).analyse();
    const names = new Set(diagnostics.map((found) => codeName(found.code)));
    expect.soft([...names].sort(), code).toEqual(expected.split(' ').filter(Boolean).sort());
    if (expected)
      expect
        .soft(diagnostics, code)
        .toMatchObject(runNgc(code, test.info().outputPath(`${index}`)));
  }
});

test('a package loads only for a program that needs it', () => {
  const packsFor = (code: string) => {
    const project = createProject();
    expect(compile({ code, options: {} }, project).analyse().diagnostics).toEqual([]);
    return [...project.packs].filter((name) => name.startsWith('package-')).sort();
  };
  expect(packsFor("console.log('@angular/core');")).toEqual([]);
  expect(packsFor("import { z } from 'zod'; z.string();")).toEqual(['package-zod']);
  expect(packsFor(component('template: ``'))).toEqual(
    ['angular-common', 'angular-core', 'angular-platform-browser', 'rxjs'].map(
      (name) => `package-${name}`,
    ),
  );
});
