import { Routes } from '@angular/router';

export const routes: Routes = [
  {
    path: '',
    pathMatch: 'full',
    loadComponent: () => import('./shell/home/home').then((m) => m.Home),
  },
  { path: 'classes', loadChildren: () => import('./features/classes/classes.routes') },
  { path: 'interfaces', loadChildren: () => import('./features/interfaces/interfaces.routes') },
  { path: 'generics', loadChildren: () => import('./features/generics/generics.routes') },
  { path: 'enums', loadChildren: () => import('./features/enums/enums.routes') },
  { path: 'playground', loadChildren: () => import('./features/playground/playground.routes') },
  { path: 'animations', loadChildren: () => import('./features/animations/animations.routes') },
  { path: 'i18n', loadChildren: () => import('./features/i18n/i18n.routes') },
  { path: '**', loadComponent: () => import('./shell/not-found').then((m) => m.NotFound) },
];
