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

async function expectRightAnswersToPass(path: string) {
  const task = taskOf(path);
  const answers = [...answersIn(path, 'solution'), ...answersIn(path, 'alternative')];
  expect(new Set(answers.map(({ code }) => code)).size, 'answers').toBeGreaterThan(1);

  for (const { title, code } of answers) {
    const review = reviewOf(task, code);
    const { objections, failures, advice, passed } = await runReviewed(review);
    expect
      .soft({ passed, objections, failures: failures.filter(Boolean) }, title)
      .toEqual({ passed: true, objections: [], failures: [] });
    if (title !== 'solution') continue;

    const labels = checkLabels(task.checks);
    const shown = Object.values(review.steps).map((step) => step?.code ?? '');
    expect({
      advice,
      labelCount: labels.length,
      untranslated: labels.filter(({ en, ja }) => !en || !/[ぁ-ん]/.test(ja)),
      plumbing: shown.filter((code) => PLUMBING.test(code)),
    }).toEqual({ advice: [], labelCount: failures.length, untranslated: [], plumbing: [] });
  }
}

async function expectWrongAnswersToFail(path: string) {
  const task = taskOf(path);
  const wrong = answersIn(path, 'wrong');
  expect.soft(wrong.length, 'wrong answers').toBeGreaterThan(1);

  for (const { title, code } of [...answersIn(path, 'starter'), ...wrong]) {
    const isStarter = title === 'starter';
    // Every reader sees the starter's whole report. A wrong answer needs only one reason.
    const judge = isStarter || SHOWS_FAILURES ? gradeAnswer : gradeUntilRefused;
    const { objections, failures, passed } = await judge(task, code);
    const reasons = failures.filter((failure) => failure && failure.kind !== 'notRun');
    if (SHOWS_FAILURES) console.log(path, title, reasons);
    const outcome = {
      passed,
      // A starter may throw before any check can run, and the reader is then shown that.
      saysWhy: reasons.length > 0 || objections.some(({ key }) => key === 'exercise.crashed'),
      plumbing: reasons.filter((reason) => PLUMBING.test(JSON.stringify(reason))),
      // An answer that the compiler refuses anyway proves nothing about the checks.
      objections: isStarter ? [] : objections,
    };
    expect
      .soft(outcome, title)
      .toEqual({ passed: false, saysWhy: true, plumbing: [], objections: [] });
  }
}

for (const { path } of LESSONS) {
  test.describe(path, () => {
    // In one worker, whose compiler keeps what the answers have in common.
    test.describe.configure({ mode: 'default' });
    test('right answers pass', () => expectRightAnswersToPass(path));
    test('the starter and the wrong answers fail a check, which says why', () =>
      expectWrongAnswersToFail(path));
  });
}
