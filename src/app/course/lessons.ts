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
