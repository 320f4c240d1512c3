import { inject } from '@angular/core';
import { Routes } from '@angular/router';
import { ContentFiles, LESSONS, readLessonFiles, TEXT_FILES } from './index';

/** A route each, so that a lesson loads without its chapter's demo, and starts with a fresh page. */
export const lessonRoutes: Routes = LESSONS.map((lesson) => ({
  path: lesson.path,
  data: { lesson },
  loadComponent: () => {
    // A head start. The page asks again, and reports any failure.
    readLessonFiles(inject(ContentFiles), lesson.path, TEXT_FILES).catch(() => undefined);
    return import('./lesson/lesson-page').then((m) => m.LessonPage);
  },
}));
