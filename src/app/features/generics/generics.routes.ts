import { chapterRoutes } from '../../course/chapter-routes';
import { Records } from './demo/records';
import collectionCode from './demo/collection.ts?raw' with { loader: 'text' };
import columnCode from './demo/column.ts?raw' with { loader: 'text' };
import dataTableCode from './demo/data-table.ts?raw' with { loader: 'text' };
import recordsCode from './demo/records.ts?raw' with { loader: 'text' };
import cellsCode from './demo/cells.ts?raw' with { loader: 'text' };
import dataTableTemplate from './demo/data-table.html?raw' with { loader: 'text' };
import recordsTemplate from './demo/records.html?raw' with { loader: 'text' };
import styles from './demo/data-table.css?raw' with { loader: 'text' };

export default chapterRoutes('generics', Records, {
  root: 'records.ts',
  suggestions: ['generics.try.column', 'generics.try.mismatch'],
  tour: [
    {
      name: 'collection.ts',
      code: collectionCode,
      notes: [{ text: 'generics.notes.static', anchor: 'static from' }],
    },
    {
      name: 'column.ts',
      code: columnCode,
      notes: [
        { text: 'generics.notes.keyof', anchor: 'export function column' },
        { text: 'generics.notes.compose', anchor: 'export function cellOf' },
      ],
    },
    {
      name: 'data-table.ts',
      code: dataTableCode,
      notes: [{ text: 'generics.notes.component', anchor: 'readonly rows =' }],
    },
    {
      name: 'records.ts',
      code: recordsCode,
      notes: [{ text: 'generics.notes.inference', anchor: 'readonly dishColumns' }],
    },
    { name: 'cells.ts', code: cellsCode },
    { name: 'data-table.html', code: dataTableTemplate },
    { name: 'records.html', code: recordsTemplate },
    { name: 'data-table.css', code: styles },
  ],
});
