import { resolve } from 'node:path';
import { expect, test } from '@playwright/test';
import { importProblem } from '../tools/import-rules.js';

const CASES: [file: string, specifier: string, allowed: boolean][] = [
  ['features/enums/a.ts', '../../course/b', true],
  ['features/enums/demo/a.ts', '../b', true],
  ['features/enums/a.ts', '../classes/b', false],
  ['course/a.ts', '../features/enums/b', false],
  ['compiler/a.ts', '../editor/b', false],
  ['ui/a.ts', '../course/b', false],
  ['compiler/a.ts', '../core/b', true],
  ['features/animations/a.ts', '@angular/animations', true],
  ['ui/a.ts', '@angular/animations', false],
];

for (const [file, specifier, allowed] of CASES) {
  test(`${file} ${allowed ? 'may' : 'may not'} import ${specifier}`, () => {
    expect(importProblem(resolve('src/app', file), specifier) === undefined).toBe(allowed);
  });
}
