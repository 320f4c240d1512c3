import { check, equal, sameType, throws, typesOnly } from '../../checking';
import { type Delivery, track } from './solution';

check(
  {
    en: '`status` has three values, and narrows the delivery',
    ja: '`status` は 3 種類で、配達の型を絞り込めます',
  },
  () => {
    sameType<Delivery['status'], 'cooking' | 'driving' | 'delivered'>();
    const round: Delivery[] = [];
    for (const delivery of round) {
      if (delivery.status === 'driving') sameType<typeof delivery.minutes, number>();
      if (delivery.status === 'delivered') sameType<typeof delivery.signedBy, string>();
    }
  },
);

check(
  {
    en: 'Missing or misplaced details are refused',
    ja: '詳細の不足や取り違えはコンパイルエラーになります',
  },
  () => {
    typesOnly(() => {
      // @ts-expect-error
      track({ status: 'driving' });
      // @ts-expect-error
      track({ status: 'delivered' });
      // @ts-expect-error
      track({ status: 'cooking', minutes: 12 });
      // @ts-expect-error
      track({ status: 'driving', minutes: 12, signedBy: 'Reception' });
    });
  },
);

check({ en: '`track` describes each status', ja: '`track` は状態ごとの文面を返します' }, () => {
  equal(track({ status: 'cooking' }), 'In the kitchen');
  for (const minutes of [12, 0]) {
    equal(track({ status: 'driving', minutes }), `${minutes} minutes away`);
  }
  for (const signedBy of ['Reception', 'Security']) {
    equal(track({ status: 'delivered', signedBy }), `Signed by ${signedBy}`);
  }
});

check({ en: 'An unknown status throws', ja: '未知の状態では例外を投げます' }, () => {
  throws(() => track(JSON.parse('{ "status": "lost" }')));
});
