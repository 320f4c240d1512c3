import { LESSON_TITLES } from '../../content/lesson-titles';
import { Localized } from '../core/i18n/language';
import { ChapterId, CHAPTERS } from './chapters';

export interface Lesson {
  readonly chapter: ChapterId;
  /** Its address, its folder and its key in saved progress, such as `classes/accessors`. */
  readonly path: string;
  readonly title: Localized;
}

/** The whole course, in reading order. */
export const LESSONS: readonly Lesson[] = CHAPTERS.flatMap((chapter) =>
  Object.entries<readonly [string, string]>(LESSON_TITLES[chapter]).map(([name, [en, ja]]) => ({
    chapter,
    path: `${chapter}/${name}`,
    title: { en, ja },
  })),
);

export function lessonsOf(chapter: ChapterId): Lesson[] {
  return LESSONS.filter((lesson) => lesson.chapter === chapter);
}

export function findLesson(path: string | undefined): Lesson | undefined {
  return LESSONS.find((lesson) => lesson.path === path);
}
