import { OUTLINE } from '../../content/outline';
import { Localized } from '../core/i18n/language';
import { ChapterId, CHAPTERS } from './chapters';

export interface Lesson {
  /** The chapter that lists it. */
  readonly chapter: ChapterId;
  /** Its address, its folder and its key in saved progress, such as `classes/accessors`. */
  readonly path: string;
  readonly title: Localized;
}

/** The whole course, in reading order. */
export const LESSONS: readonly Lesson[] = CHAPTERS.flatMap((chapter) =>
  Object.entries<readonly [string, string]>(OUTLINE[chapter]).map(([path, [en, ja]]) => ({
    chapter,
    path,
    title: { en, ja },
  })),
);

export function lessonsOf(chapter: ChapterId): Lesson[] {
  return LESSONS.filter((lesson) => lesson.chapter === chapter);
}

export function findLesson(path: string | undefined): Lesson | undefined {
  return LESSONS.find((lesson) => lesson.path === path);
}

/** Whether it is a step of a project. */
export function isProjectStep(path: string): boolean {
  return path.startsWith('projects/');
}

/** A review or a project's step, which practises what lessons have taught. */
export function isPractice(path: string): boolean {
  return path.endsWith('/review') || isProjectStep(path);
}

/** The step of a project that this one goes on from. A project's addresses share their first word. */
export function previousStep(path: string): Lesson | undefined {
  const project = /^projects\/\w+/.exec(path)?.[0];
  const previous = LESSONS[LESSONS.findIndex((lesson) => lesson.path === path) - 1];
  return project && previous?.path.startsWith(project) ? previous : undefined;
}
