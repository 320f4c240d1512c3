import { chapterRoutes } from '../../course/chapter-routes';
import { OrderReader } from './demo/order-reader';
import parseOrderCode from './demo/parse-order.ts?raw' with { loader: 'text' };
import orderCode from './demo/order.ts?raw' with { loader: 'text' };
import readOrderCode from './demo/read-order.ts?raw' with { loader: 'text' };
import orderReaderCode from './demo/order-reader.ts?raw' with { loader: 'text' };
import orderReaderTemplate from './demo/order-reader.html?raw' with { loader: 'text' };

export default chapterRoutes('async', OrderReader, {
  root: 'order-reader.ts',
  suggestions: ['async.try.limit', 'async.try.service'],
  tour: [
    {
      name: 'parse-order.ts',
      code: parseOrderCode,
      notes: [
        { text: 'async.notes.unknown', anchor: 'export function parseOrder' },
        { text: 'async.notes.never', anchor: 'function refuse' },
        { text: 'async.notes.null', anchor: 'function parseNote' },
      ],
    },
    {
      name: 'order.ts',
      code: orderCode,
      notes: [
        { text: 'async.notes.literal', anchor: 'const SERVICES' },
        { text: 'async.notes.tuple', anchor: 'type Hours' },
        { text: 'async.notes.satisfies', anchor: 'const YEN_PER_GUEST' },
      ],
    },
    { name: 'read-order.ts', code: readOrderCode },
    { name: 'order-reader.ts', code: orderReaderCode },
    { name: 'order-reader.html', code: orderReaderTemplate },
  ],
});
