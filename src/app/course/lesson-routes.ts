import { inject } from '@angular/core';
import { Routes } from '@angular/router';
import { ContentFiles } from '../core/content-files';
import { describeFailure } from '../core/i18n/load-failure';
import { readLessonFiles } from './content/lesson-files';
import { LESSONS } from './lessons';

/** A route each, so that a lesson loads without its chapter's demo, and starts with a fresh page. */
export const lessonRoutes: Routes = LESSONS.map((lesson) => ({
  path: lesson.path,
  data: { lesson },
  // So that the page can try again by going to its own address.
  runGuardsAndResolvers: 'always',
  resolve: {
    // With its text in hand, the page is drawn once. It reports a failure itself.
    files: () => readLessonFiles(inject(ContentFiles), lesson.path).catch(describeFailure),
  },
  loadComponent: () => import('./lesson/lesson-page').then((m) => m.LessonPage),
}));
