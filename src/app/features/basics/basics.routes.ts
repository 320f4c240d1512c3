import { inject } from '@angular/core';
import { CanActivateFn, Router } from '@angular/router';
import { chapterRoutes } from '../../course/chapter-routes';
import { LunchBill } from './demo/lunch-bill';
import billCode from './demo/bill.ts?raw' with { loader: 'text' };
import lunchBillCode from './demo/lunch-bill.ts?raw' with { loader: 'text' };
import lunchBillTemplate from './demo/lunch-bill.html?raw' with { loader: 'text' };

/** Released links name these notes here, and their demo opens the async chapter. */
const MOVED_NOTES: readonly unknown[] = [
  'unknown',
  'never',
  'null',
  'literal',
  'tuple',
  'satisfies',
];

const followMovedNote: CanActivateFn = ({ queryParams }) =>
  !MOVED_NOTES.includes(queryParams['note']) ||
  inject(Router).createUrlTree(['/async'], { queryParams });

const routes = chapterRoutes('basics', LunchBill, {
  root: 'lunch-bill.ts',
  suggestions: ['basics.try.line', 'basics.try.string'],
  tour: [
    {
      name: 'bill.ts',
      code: billCode,
      notes: [
        { text: 'basics.notes.object', anchor: 'type Line' },
        { text: 'basics.notes.array', anchor: 'const LINES' },
        { text: 'basics.notes.annotation', anchor: 'function lineTotal' },
        { text: 'basics.notes.functionType', anchor: 'type Discount' },
      ],
    },
    { name: 'lunch-bill.ts', code: lunchBillCode },
    { name: 'lunch-bill.html', code: lunchBillTemplate },
  ],
});

export default routes.map((route) => ({ ...route, canActivate: [followMovedNote] }));
