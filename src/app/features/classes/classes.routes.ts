import { chapterRoutes } from '../../course/chapter-routes';
import { OrderBuilder } from './demo/order-builder';
import menuItemCode from './demo/menu-item.ts?raw' with { loader: 'text' };
import menuCode from './demo/menu.ts?raw' with { loader: 'text' };
import chilledCode from './demo/chilled.ts?raw' with { loader: 'text' };
import orderCode from './demo/order.ts?raw' with { loader: 'text' };
import inspectCode from './demo/inspect.ts?raw' with { loader: 'text' };
import orderBuilderCode from './demo/order-builder.ts?raw' with { loader: 'text' };
import orderBuilderTemplate from './demo/order-builder.html?raw' with { loader: 'text' };
import styles from './demo/order-builder.css?raw' with { loader: 'text' };

export default chapterRoutes('classes', OrderBuilder, {
  root: 'order-builder.ts',
  suggestions: ['classes.try.cooler', 'classes.try.abstract'],
  tour: [
    {
      name: 'menu-item.ts',
      code: menuItemCode,
      notes: [
        { text: 'classes.notes.setter', anchor: 'set servings' },
        { text: 'classes.notes.abstract', anchor: 'abstract price()' },
      ],
    },
    {
      name: 'menu.ts',
      code: menuCode,
      notes: [{ text: 'classes.notes.override', anchor: 'class Platter' }],
    },
    {
      name: 'chilled.ts',
      code: chilledCode,
      notes: [{ text: 'classes.notes.mixin', anchor: 'export function Chilled' }],
    },
    {
      name: 'order.ts',
      code: orderCode,
      notes: [
        { text: 'classes.notes.factory', anchor: 'static forMeeting' },
        { text: 'classes.notes.fluent', anchor: 'add(item: MenuItem' },
      ],
    },
    { name: 'inspect.ts', code: inspectCode },
    { name: 'order-builder.ts', code: orderBuilderCode },
    { name: 'order-builder.html', code: orderBuilderTemplate },
    { name: 'order-builder.css', code: styles },
  ],
});
