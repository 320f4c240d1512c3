import { check, equal, sameType, throws, typesOnly } from '../../checking';
import { type Menu, publish } from './solution';

const lunch = (): Menu => ({ title: 'Lunch', prices: { soba: 980, udon: 850 } });

check(
  { en: 'The copy has the same title and prices', ja: 'コピーのタイトルと価格は元と同じです' },
  () => {
    const copy = publish(lunch());
    sameType<typeof copy.title, string>();
    sameType<(typeof copy.prices)[string], number>();
    equal(copy, lunch());
    equal(publish({ title: 'Closed', prices: {} }), { title: 'Closed', prices: {} });
  },
);

check({ en: 'Both levels are frozen', ja: '2 つの階層がどちらも凍結されています' }, () => {
  const copy = publish(lunch());
  throws(() => Object.assign(copy, { title: 'Dinner' }), TypeError);
  throws(() => Object.assign(copy.prices, { soba: 0 }), TypeError);
  equal(
    { menu: Object.isFrozen(copy), prices: Object.isFrozen(copy.prices) },
    { menu: true, prices: true },
  );
});

check(
  {
    en: 'The compiler refuses changes to the copy',
    ja: 'コピーへの代入はコンパイルエラーになります',
  },
  () => {
    typesOnly(() => {
      const copy = publish(lunch());
      // @ts-expect-error
      copy.title = 'Dinner';
      // @ts-expect-error
      copy.prices = {};
      // @ts-expect-error
      copy.prices['soba'] = 0;
    });
  },
);

check(
  {
    en: 'The original can still change, on its own',
    ja: '元のメニューは編集でき、コピーには影響しません',
  },
  () => {
    const menu = lunch();
    const copy = publish(menu);
    menu.title = 'Dinner';
    menu.prices['soba'] = 1200;
    menu.prices['eel'] = 3000;
    menu.prices = { ...menu.prices, tea: 200 };
    equal(copy, lunch());
  },
);
