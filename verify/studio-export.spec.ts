import { mkdirSync, writeFileSync } from 'node:fs';
import { formatDiagnostics, performCompilation, readConfiguration } from '@angular/compiler-cli';
import { expect, test } from '@playwright/test';
import fc from 'fast-check';
import { angularCode } from '../src/app/features/animations/studio/export/angular-code';
import { designs } from '../src/testing/designs';

/** What the Angular compiler says of these files, under Kata's own strict settings. */
function compile(files: string[]) {
  const directory = test.info().outputPath();
  mkdirSync(directory, { recursive: true });
  const rootNames = files.map((code, index) => {
    writeFileSync(`${directory}/motion-${index}.ts`, code);
    return `${directory}/motion-${index}.ts`;
  });
  const options = { ...readConfiguration('tsconfig.app.json').options, noEmit: true };
  return formatDiagnostics(performCompilation({ rootNames, options }).diagnostics);
}

const exported = fc.sample(designs, { seed: 5, numRuns: 30 }).map(angularCode);

test('the studio’s Angular code compiles', () => {
  expect(compile(exported)).toBe('');
});

test('a handler that the template cannot find is noticed', () => {
  const [code = ''] = exported;
  expect(compile([code.replace('onDone(event', 'onEnd(event')])).toContain('onDone');
});
