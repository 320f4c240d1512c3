import { chapterRoutes } from '../../course/chapter-routes';
import { OrderTracker } from './demo/order-tracker';
import statusCode from './demo/status.ts?raw' with { loader: 'text' };
import allergenCode from './demo/allergen.ts?raw' with { loader: 'text' };
import orderTrackerCode from './demo/order-tracker.ts?raw' with { loader: 'text' };
import orderTrackerTemplate from './demo/order-tracker.html?raw' with { loader: 'text' };
import allergenFilterCode from './demo/allergen-filter.ts?raw' with { loader: 'text' };
import allergenFilterTemplate from './demo/allergen-filter.html?raw' with { loader: 'text' };
import enumObjectCode from './demo/enum-object.ts?raw' with { loader: 'text' };
import styles from './demo/order-tracker.css?raw' with { loader: 'text' };

export default chapterRoutes('enums', OrderTracker, {
  root: 'order-tracker.ts',
  suggestions: ['enums.try.move', 'enums.try.status'],
  tour: [
    {
      name: 'status.ts',
      code: statusCode,
      notes: [
        { text: 'enums.notes.strings', anchor: 'export enum Status' },
        { text: 'enums.notes.moves', anchor: 'const MOVES' },
      ],
    },
    {
      name: 'allergen.ts',
      code: allergenCode,
      notes: [
        { text: 'enums.notes.flags', anchor: 'export enum Allergen' },
        { text: 'enums.notes.reverse', anchor: 'export function spell' },
      ],
    },
    { name: 'order-tracker.ts', code: orderTrackerCode },
    { name: 'order-tracker.html', code: orderTrackerTemplate },
    { name: 'allergen-filter.ts', code: allergenFilterCode },
    { name: 'allergen-filter.html', code: allergenFilterTemplate },
    { name: 'enum-object.ts', code: enumObjectCode },
    { name: 'order-tracker.css', code: styles },
  ],
});
