// Prints "N passed, N failed" from the JUnit reports in reports/.
// The arguments are how many other CI steps failed, and the exit status of the tests. Tests that
// stop without a failure in any report count as one failure.
import { existsSync, readFileSync } from 'node:fs';

const [failedSteps = 0, testStatus = 0] = process.argv.slice(2).map(Number);
let passed = 0;
let failedTests = 0;
let isComplete = testStatus === 0;

for (const suite of ['unit', 'verify', 'e2e', 'engines']) {
  const path = `reports/${suite}.xml`;
  if (!existsSync(path)) {
    console.log(`The ${suite} tests did not run.`);
    isComplete = false;
    continue;
  }
  for (const testCase of readFileSync(path, 'utf8').split('<testcase ').slice(1)) {
    if (/<(failure|error)\b/.test(testCase)) failedTests++;
    else if (!testCase.includes('<skipped')) passed++;
  }
}

const failed = failedSteps + Math.max(failedTests, isComplete ? 0 : 1);
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
