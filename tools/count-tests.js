// Prints "N passed, N failed" from the JUnit reports in reports/.
// The argument is how many other CI steps failed; a suite that left no report counts as one more.
import { existsSync, readFileSync } from 'node:fs';

let passed = 0;
let failed = Number(process.argv[2] ?? 0);

for (const suite of ['unit', 'verify', 'e2e']) {
  const path = `reports/${suite}.xml`;
  if (!existsSync(path)) {
    console.log(`The ${suite} tests did not run.`);
    failed++;
    continue;
  }
  for (const testCase of readFileSync(path, 'utf8').split('<testcase ').slice(1)) {
    if (/<(failure|error)\b/.test(testCase)) failed++;
    else if (!testCase.includes('<skipped')) passed++;
  }
}

console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
