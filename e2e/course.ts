import { readFileSync } from 'node:fs';
import { CHAPTERS } from '../src/app/course/chapters';
import { findLesson, Lesson, LESSONS } from '../src/app/course/lessons';

/** The lesson at an address, wherever the outline puts it. */
export function lessonAt(path: string): Lesson {
  const lesson = findLesson(path);
  if (!lesson) throw new Error(`The outline has no ${path}`);
  return lesson;
}

/** The lesson that Next leads to. The last has none. */
export const lessonAfter = (lesson: Lesson) => LESSONS[LESSONS.indexOf(lesson) + 1];

export const solutionOf = (path: string) => readFileSync(`src/content/${path}/solution.ts`, 'utf8');

/** The chapters that open on a demo. */
export const DEMO_CHAPTERS: readonly string[] = CHAPTERS.filter(
  (id) => id !== 'start' && id !== 'projects',
);

/** Whether the slow checks see every lesson, and not one of each kind. */
export const AUDIT_ALL = !!process.env['KATA_AUDIT_ALL'];
