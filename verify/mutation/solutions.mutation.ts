import { existsSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { LESSONS } from '../../src/app/course/lessons';
import { reviewOf, runReviewed, taskOf } from '../support/grade-answer';
import { read } from '../support/node-compiler';
import { mutantsOf } from './mutants';

for (const { path } of LESSONS) {
  test(`${path}: every mutant of the solution fails, or is known to meet the task`, async () => {
    const task = taskOf(path);
    const mutants = mutantsOf(
      read(`src/content/${path}/solution.ts`),
      path.startsWith('projects/') ? task.starter : '',
    );
    const survivors = new Set<string>();
    for (const { name, code } of mutants) {
      const review = reviewOf(task, code);
      const hasFailed = review.errorCount > 0 || review.failures.some(Boolean);
      if (!hasFailed && (await runReviewed(review)).passed) survivors.add(name);
    }
    console.log(`${path}: ${mutants.length} mutants, ${survivors.size} pass`);

    const file = `src/content/${path}/survivors.json`;
    const explained = existsSync(file) ? (JSON.parse(read(file)) as Record<string, string>) : {};
    expect(
      [...survivors].sort(),
      'Add a check for each, or say in survivors.json why it still meets the task',
    ).toEqual(Object.keys(explained).sort());
  });
}
