import { Routes } from '@angular/router';
import { I18nPage } from './i18n-page';

export default [
  { path: '', component: I18nPage },
  {
    path: 'workbench',
    loadComponent: () => import('./workbench/workbench').then((m) => m.Workbench),
  },
] satisfies Routes;
