import { existsSync, readdirSync } from 'node:fs';
import { exerciseProgram } from '../../src/app/course/grading/exercise-program';
import { Grade, grade } from '../../src/app/course/grading/grade';
import { AnswerReview } from '../../src/app/course/grading/review';
import { reviewAnswer } from '../../src/app/course/grading/worker/review-answer';
import { compile, read, sharedProject } from './node-compiler';
import { executeTrusted } from './sandbox';

const CHECKING = Object.fromEntries(
  readdirSync('src/content/checking').map((name) => [name, read(`src/content/checking/${name}`)]),
);

export interface Task {
  readonly checks: string;
  readonly starter: string;
}

export function taskOf(path: string): Task {
  const file = (name: string) => read(`src/content/${path}/${name}.ts`);
  return { checks: file('checks'), starter: file('starter') };
}

/** The answers in one of a lesson's files. Each of several starts with `// @answer` and what sets it apart. */
export function answersIn(path: string, name: string): { title: string; code: string }[] {
  const file = `src/content/${path}/${name}.ts`;
  const [first = '', ...rest] = (existsSync(file) ? read(file) : '').split(/^\/\/ @answer /m);
  return [
    ...(first.trim() ? [{ title: name, code: first }] : []),
    ...rest.map((section) => {
      const [title = '', ...lines] = section.split('\n');
      return { title: `${name}: ${title}`, code: lines.join('\n') };
    }),
  ];
}

export function reviewOf({ checks, starter }: Task, answer: string): AnswerReview {
  return compile(exerciseProgram(CHECKING, { checks, starter }, answer)).review(starter);
}

export function runReviewed(review: AnswerReview): Promise<Grade> {
  return executeTrusted(review.bundle).then(
    (lines) => grade(review, lines, 'done'),
    () => grade(review, [], 'timeout'),
  );
}

export function gradeAnswer(task: Task, answer: string): Promise<Grade> {
  return runReviewed(reviewOf(task, answer));
}

/** As `gradeAnswer`, except that an answer whose types or source already fail a check is not run. */
export async function gradeUntilRefused(task: Task, answer: string): Promise<Grade> {
  compile(exerciseProgram(CHECKING, task, answer));
  const review = reviewAnswer(sharedProject(), task.starter, () => ({ script: '' }));
  return review.failures.some(Boolean) ? grade(review, [], 'done') : gradeAnswer(task, answer);
}
