import { inject, Type } from '@angular/core';
import { Routes } from '@angular/router';
import { describeFailure } from '../core/i18n/load-failure';
import { ContentFiles, LESSONS, readLessonFiles, TEXT_FILES } from './index';

const loadPage = (): Promise<Type<unknown>> =>
  import('./lesson/lesson-page').then((m) => m.LessonPage);

/** A route each, so that a lesson loads without its chapter's demo, and starts with a fresh page. */
export const lessonRoutes: Routes = LESSONS.map((lesson) => ({
  path: lesson.path,
  data: { lesson },
  // So that the page can try again by going to its own address.
  runGuardsAndResolvers: 'always',
  resolve: {
    // With its text in hand, the page is drawn once. It reports a failure itself.
    files: () => {
      // A head start: the router asks only after resolving, and reports any failure.
      loadPage().catch(() => undefined);
      return readLessonFiles(inject(ContentFiles), lesson.path, TEXT_FILES).catch(describeFailure);
    },
  },
  loadComponent: loadPage,
}));
