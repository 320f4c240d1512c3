import { check, equal, sameType, throws, typesOnly } from '../../checking';
import { type Delivery, track } from './solution';

check({ en: '`status` is one of the three values', ja: '`status` は 3 つの値のどれかです' }, () => {
  sameType<Delivery['status'], 'cooking' | 'driving' | 'delivered'>();
});

check(
  {
    en: "`'driving'` has a number `minutes`, and `'delivered'` a string `signedBy`",
    ja: "`'driving'` は数値の `minutes`、`'delivered'` は文字列の `signedBy` を持ちます",
  },
  () => {
    sameType<Extract<Delivery, { status: 'driving' }>['minutes'], number>();
    sameType<Extract<Delivery, { status: 'delivered' }>['signedBy'], string>();
    typesOnly(() => {
      // @ts-expect-error
      track({ status: 'driving' });
      // @ts-expect-error
      track({ status: 'delivered' });
    });
  },
);

check(
  { en: 'No status has any other details', ja: 'どの状態も、それ以外のプロパティは持ちません' },
  () => {
    typesOnly(() => {
      // @ts-expect-error
      track({ status: 'cooking', minutes: 12 });
      // @ts-expect-error
      track({ status: 'cooking', signedBy: 'Reception' });
      // @ts-expect-error
      track({ status: 'driving', minutes: 12, signedBy: 'Reception' });
      // @ts-expect-error
      track({ status: 'delivered', signedBy: 'Reception', minutes: 12 });
    });
    // `minutes?: never` is one way to have no `minutes`.
    sameType<
      Exclude<keyof Extract<Delivery, { status: 'cooking' }>, 'minutes' | 'signedBy'>,
      'status'
    >();
  },
);

check(
  {
    en: "`track` describes each status with the delivery's own values",
    ja: '`track` は渡された値を使い、状態ごとの文面を返します',
  },
  () => {
    equal(track({ status: 'cooking' }), 'In the kitchen');
    for (const minutes of [12, 0]) {
      equal(track({ status: 'driving', minutes }), `${minutes} minutes away`);
    }
    for (const signedBy of ['Reception', 'Security', '']) {
      equal(track({ status: 'delivered', signedBy }), `Signed by ${signedBy}`);
    }
  },
);

check({ en: 'Any other status throws', ja: 'それ以外の状態では例外を投げます' }, () => {
  for (const json of [
    '{ "status": "lost" }',
    '{ "status": "" }',
    '{ "status": "late", "minutes": 12 }',
    '{ "status": "returned", "signedBy": "Reception" }',
  ]) {
    throws(() => track(JSON.parse(json)));
  }
});
