import { atMost, check, equal, sameType, typesOnly } from '../../checking';
import { createEmitter } from './solution';

interface Events {
  placed: { dish: string };
  paid: number;
  refunded: number;
}

check(
  {
    en: 'Listeners get the type of their payload',
    ja: 'リスナーの引数は、ペイロードの型になります',
  },
  () => {
    const kitchen = createEmitter<Events>();
    typesOnly(() => {
      kitchen.on('paid', (yen) => {
        sameType<typeof yen, number>();
      });
      kitchen.once('placed', (order) => {
        sameType<typeof order, { dish: string }>();
      });
    });
  },
);

check(
  {
    en: 'Unknown names and wrong payloads are refused',
    ja: '未知の名前や誤ったペイロードはエラーになります',
  },
  () => {
    typesOnly(() => {
      const kitchen = createEmitter<Events>();
      // @ts-expect-error
      kitchen.on('payed', () => {});
      // @ts-expect-error
      kitchen.once('payed', () => {});
      // @ts-expect-error
      kitchen.emit('payed', 980);
      // @ts-expect-error
      kitchen.emit('paid', { dish: 'Soba' });
    });
  },
);

check(
  {
    en: 'An event reaches its own listeners, in order',
    ja: 'イベントは、対応するリスナーに順番どおり届きます',
  },
  () => {
    const kitchen = createEmitter<Events>();
    const heard: string[] = [];
    kitchen.on('paid', (yen) => void heard.push(`till ${yen}`));
    kitchen.on('paid', (yen) => void heard.push(`books ${yen}`));
    kitchen.emit('refunded', 150);
    kitchen.emit('paid', 980);
    createEmitter<Events>().emit('paid', 1);
    equal(heard, ['till 980', 'books 980']);
  },
);

check(
  {
    en: 'The function from `on` stops that listener for that event',
    ja: '`on` が返す関数は、そのイベントのそのリスナーを解除します',
  },
  () => {
    const kitchen = createEmitter<Events>();
    const heard: number[] = [];
    const record = (yen: number) => void heard.push(yen);
    const stop = kitchen.on('paid', record);
    kitchen.on('refunded', record);
    kitchen.on('paid', (yen) => void heard.push(-yen));
    kitchen.emit('paid', 1);
    stop();
    kitchen.emit('paid', 2);
    kitchen.emit('refunded', 3);
    equal(heard, [1, -1, -2, 3]);
  },
);

check(
  {
    en: '`once` hears one event, and no other listener misses it',
    ja: '`once` には 1 回だけ届き、ほかのリスナーも飛ばされません',
  },
  () => {
    const kitchen = createEmitter<Events>();
    const heard: string[] = [];
    kitchen.once('paid', (yen) => void heard.push(`once ${yen}`));
    kitchen.on('paid', (yen) => void heard.push(`on ${yen}`));
    kitchen.emit('paid', 1);
    kitchen.emit('paid', 2);
    equal(heard, ['once 1', 'on 1', 'on 2']);
  },
);

check(
  {
    en: '`once` hears one event, even if its listener emits another',
    ja: 'リスナーが同じイベントを送っても、`once` に届くのは 1 回です',
  },
  () => {
    const kitchen = createEmitter<Events>();
    const heard: number[] = [];
    kitchen.once('paid', (yen) => {
      heard.push(yen);
      if (yen === 1) kitchen.emit('paid', 2);
    });
    kitchen.emit('paid', 1);
    equal(heard, [1]);
  },
);

check(
  { en: '`once` can be stopped before the event', ja: '`once` は、イベントの前に解除できます' },
  () => {
    const kitchen = createEmitter<Events>();
    const heard: number[] = [];
    const stop = kitchen.once('paid', (yen) => void heard.push(yen));
    stop();
    kitchen.emit('paid', 1);
    equal(heard, []);
  },
);

check({ en: 'There is at most one type assertion', ja: '型アサーションは 1 つまでです' }, () => {
  atMost(1, 'as');
});
