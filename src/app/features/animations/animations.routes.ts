import { Routes } from '@angular/router';
import { Gallery } from './gallery/gallery';

export default [
  { path: '', component: Gallery },
  { path: 'studio', loadComponent: () => import('./studio/studio-page').then((m) => m.StudioPage) },
] satisfies Routes;
