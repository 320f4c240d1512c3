import { expect, test } from '@playwright/test';
import { checkLabels } from '../src/app/course/grading/check-labels';
import { LESSONS } from '../src/app/course/lessons';
import {
  answersIn,
  gradeAnswer,
  gradeUntilRefused,
  reviewOf,
  runReviewed,
  taskOf,
} from './support/grade-answer';

test.describe.configure({ mode: 'parallel' });

/** Prints what a reader would be shown for each wrong answer. */
const SHOWS_FAILURES = !!process.env['KATA_SHOW_FAILURES'];
const PLUMBING =
  /\b(typesOnly|sameType|solution_\d|@ts-expect-error)|(?<![.\w])(equal|throws|rejects|sameObject|otherObject)\(|\/solution/;

for (const { path } of LESSONS) {
  test(`${path}: right answers pass`, async () => {
    const task = taskOf(path);
    const answers = [...answersIn(path, 'solution'), ...answersIn(path, 'alternative')];
    expect(new Set(answers.map(({ code }) => code)).size, 'answers').toBeGreaterThan(1);

    for (const { title, code } of answers) {
      const review = reviewOf(task, code);
      const { objections, failures, advice, passed } = await runReviewed(review);
      expect.soft([...objections, ...failures.filter(Boolean)], title).toEqual([]);
      expect.soft(passed, title).toBe(true);
      if (title !== 'solution') continue;

      expect(advice, 'our own solution needs no advice').toEqual([]);
      const labels = checkLabels(task.checks);
      expect(labels).toHaveLength(failures.length);
      expect(labels.filter(({ en, ja }) => !en || !/[ぁ-ん]/.test(ja))).toEqual([]);
      const shown = Object.values(review.steps).map((step) => step?.code ?? '');
      expect(shown.filter((code) => PLUMBING.test(code))).toEqual([]);
    }
  });

  test(`${path}: the starter and the wrong answers fail a check, which says why`, async () => {
    const task = taskOf(path);
    const wrong = answersIn(path, 'wrong');
    expect.soft(wrong.length, 'wrong answers').toBeGreaterThan(1);

    for (const { title, code } of [...answersIn(path, 'starter'), ...wrong]) {
      // Every reader sees the starter's whole report. A wrong answer needs only one reason.
      const judge = title === 'starter' || SHOWS_FAILURES ? gradeAnswer : gradeUntilRefused;
      const { objections, failures, passed } = await judge(task, code);
      const reasons = failures.filter((failure) => failure && failure.kind !== 'notRun');
      if (SHOWS_FAILURES) console.log(path, title, reasons);
      expect.soft(passed, title).toBe(false);
      // A starter may throw before any check can run, and the reader is then shown that.
      const hasCrashed = objections.some(({ key }) => key === 'exercise.crashed');
      if (!hasCrashed) expect.soft(reasons, title).not.toEqual([]);
      expect.soft(JSON.stringify(reasons), title).not.toMatch(PLUMBING);
      // An answer that the compiler refuses anyway proves nothing about the checks.
      if (title !== 'starter') expect.soft(objections, title).toEqual([]);
    }
  });
}
