import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { createCompilerHost, performCompilation, readConfiguration } from '@angular/compiler-cli';
import { expect, test } from '@playwright/test';
import type { SourceFile } from 'typescript';
import { codeName } from '../src/app/compiler/analysis';
import { toTsconfig } from '../src/app/compiler/options';
import { splitFiles } from '../src/app/compiler/program';
import { PACKAGE_NAMES } from '../src/app/compiler/worker/packages';
import { ANGULAR_OPTIONS } from '../src/app/compiler/worker/settings';
import { compile, createProject, read } from './support/node-compiler';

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
  for (const [index, [expected, code]] of PROGRAMS.entries()) {
    const { diagnostics } = compile({ code, options: {} }).analyse();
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

test('a type-only import brings types, and neither Angular’s compiler nor a page', () => {
  const code = "import type { Signal } from '@angular/core';\nconst yen: Signal<number> = 1;";
  const operations = compile({ code, options: {} });
  expect(operations.analyse()).toMatchObject({ usesPage: false, diagnostics: [{ code: 2322 }] });
  expect(operations.bundle().script).not.toContain('NG0');
});

test('hover and completion know Angular’s types, and the JavaScript is Angular’s', () => {
  const code = component('template: `<p>{{ yen() }}</p>`', 'yen = signal(1); a = this.yen.set;');
  const operations = compile({ code, options: {} });
  expect(operations.hover(code.indexOf('yen ='))?.signature).toContain('WritableSignal<number>');
  expect(operations.completionsAt(code.indexOf('set;')).map(({ label }) => label)).toContain(
    'update',
  );
  for (const ask of ['first', 'again'])
    expect(operations.emit().javascript, ask).toMatch(/ɵɵdefineComponent.*ɵɵtextInterpolate/s);
});

test('a tsconfig.json as `ng new` writes it is obeyed, with its options for templates', () => {
  const codesWith = (strictTemplates: boolean) => {
    const config = {
      compilerOptions: {
        importHelpers: true,
        isolatedModules: true,
        experimentalDecorators: true,
        module: 'preserve',
        noPropertyAccessFromIndexSignature: true,
      },
      angularCompilerOptions: { strictTemplates },
    };
    const template = 'template: `<input (input)="$event.nothing" />`';
    const code = `${component(template)}// @filename: tsconfig.json\n${JSON.stringify(config)}`;
    return compile({ code, options: {} })
      .analyse()
      .diagnostics.map((found) => found.code);
  };
  expect([codesWith(true), codesWith(false)]).toEqual([[2339], []]);
});

test('the note on a missing package names those that exist', () => {
  const { notes } = compile({ code: "import '@angular/material';", options: {} }).analyse();
  expect(notes).toMatchObject([
    { kind: 'package', value: expect.stringMatching(/@angular\/core.*zod/) },
  ]);
});

test('the licences cover TypeScript, Angular’s compiler and every package', () => {
  const licences = read('generated/compiler/licenses.txt');
  for (const name of ['typescript-6', '@angular/compiler-cli', ...PACKAGE_NAMES])
    expect(licences).toContain(`${name} (`);
  expect(licences).toContain('Apache License');
});
