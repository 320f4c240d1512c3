import { inject } from '@angular/core';
import { Routes } from '@angular/router';
import { Compiler } from '../../compiler/compiler';

export default [
  {
    path: '',
    loadComponent: () => {
      // The worker is the slowest part, so it loads alongside the editor and not after it.
      inject(Compiler).start();
      return import('./playground').then((m) => m.Playground);
    },
  },
] satisfies Routes;
