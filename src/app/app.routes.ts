import { Routes } from '@angular/router';
import { lessonRoutes } from './course/lesson-routes';

export const routes: Routes = [
  {
    path: '',
    pathMatch: 'full',
    loadComponent: () => import('./shell/home/home').then((m) => m.Home),
  },
  // The router tries each route in turn, and there is one for every lesson.
  { path: 'errors', loadChildren: () => import('./features/errors/errors.routes') },
  { path: 'myths', loadChildren: () => import('./features/myths/myths.routes') },
  { path: 'playground', loadChildren: () => import('./features/playground/playground.routes') },
  ...lessonRoutes,
  ...['start', 'projects'].map((chapter) => ({
    path: chapter,
    data: { chapter },
    loadComponent: () => import('./course/chapter-page').then((m) => m.ChapterPage),
  })),
  { path: 'basics', loadChildren: () => import('./features/basics/basics.routes') },
  { path: 'functions', loadChildren: () => import('./features/functions/functions.routes') },
  { path: 'classes', loadChildren: () => import('./features/classes/classes.routes') },
  { path: 'interfaces', loadChildren: () => import('./features/interfaces/interfaces.routes') },
  { path: 'generics', loadChildren: () => import('./features/generics/generics.routes') },
  { path: 'enums', loadChildren: () => import('./features/enums/enums.routes') },
  { path: 'unions', loadChildren: () => import('./features/unions/unions.routes') },
  { path: 'type-level', loadChildren: () => import('./features/type-level/type-level.routes') },
  { path: 'runtime', loadChildren: () => import('./features/runtime/runtime.routes') },
  { path: 'tooling', loadChildren: () => import('./features/tooling/tooling.routes') },
  { path: 'async', loadChildren: () => import('./features/async/async.routes') },
  { path: 'angular', loadChildren: () => import('./features/angular/angular.routes') },
  { path: 'animations', loadChildren: () => import('./features/animations/animations.routes') },
  { path: 'i18n', loadChildren: () => import('./features/i18n/i18n.routes') },
  { path: '**', loadComponent: () => import('./shell/not-found').then((m) => m.NotFound) },
];
