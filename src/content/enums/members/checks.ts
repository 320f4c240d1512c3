import { check, equal, sameType, typesOnly } from '../../checking';
import { type Active, advance, fromName, Status, type StatusName } from './solution';

check(
  {
    en: '`Active` leaves out `Delivered`, and `advance` refuses it',
    ja: '`Active` に `Delivered` は含まれず、`advance` にも渡せません',
  },
  () => {
    sameType<Active, Status.Received | Status.Cooking | Status.OnTheWay>();
    typesOnly(() => {
      // @ts-expect-error
      advance(Status.Delivered);
    });
  },
);

check(
  { en: '`advance` returns the next status', ja: '`advance` は次のステータスを返します' },
  () => {
    typesOnly(() => advance(Status.Received) satisfies Status);
    equal(advance(Status.Received), Status.Cooking);
    equal(advance(Status.Cooking), Status.OnTheWay);
    equal(advance(Status.OnTheWay), Status.Delivered);
  },
);

check(
  {
    en: '`StatusName` is the four names, and `fromName` takes no others',
    ja: '`StatusName` は 4 つのメンバー名で、`fromName` はそれだけを受け付けます',
  },
  () => {
    sameType<StatusName, 'Received' | 'Cooking' | 'OnTheWay' | 'Delivered'>();
    typesOnly(() => {
      // @ts-expect-error
      fromName('cooking');
    });
  },
);

check(
  {
    en: '`fromName` returns the member with that name',
    ja: '`fromName` はその名前のメンバーを返します',
  },
  () => {
    typesOnly(() => fromName('Received') satisfies Status);
    equal(fromName('Received'), Status.Received);
    equal(fromName('Cooking'), Status.Cooking);
    equal(fromName('OnTheWay'), Status.OnTheWay);
    equal(fromName('Delivered'), Status.Delivered);
  },
);

check(
  { en: 'The members of `Status` keep their values', ja: '`Status` のメンバーの値は元のままです' },
  () => {
    equal(Status.Received, 'received');
    equal(Status.Cooking, 'cooking');
    equal(Status.OnTheWay, 'onTheWay');
    equal(Status.Delivered, 'delivered');
  },
);
