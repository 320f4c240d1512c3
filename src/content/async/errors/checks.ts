import { check, equal, rejects, sameObject, sameType } from '../../checking';
import { messageOf, place, SoldOutError } from './solution';

check(
  {
    en: '`SoldOutError` is an `Error` with a dish, a name and a message',
    ja: '`SoldOutError` は、料理、名前、メッセージを持つ `Error` です',
  },
  async () => {
    for (const dish of ['Eel', 'Soba']) {
      const error = new SoldOutError(dish);
      sameType<typeof error.dish, string>();
      equal(error.dish, dish);
      equal(error.name, 'SoldOutError');
      equal(error.message, `${dish} is sold out`);
      await rejects(() => Promise.reject(error), Error);
    }
  },
);

check({ en: '`place` gives the order number', ja: '`place` は注文番号を返します' }, async () => {
  let next = 1042;
  const id = await place(async () => next++);
  sameType<typeof id, number>();
  equal(id, 1042);
});

check(
  { en: '`place` passes a `SoldOutError` on', ja: '`place` は `SoldOutError` をそのまま伝えます' },
  async () => {
    const soldOut = new SoldOutError('Eel');
    await rejects(() => place(() => Promise.reject(soldOut)));
    const caught = await place(() => Promise.reject(soldOut)).catch((error: unknown) => error);
    sameObject(caught, soldOut);
  },
);

check(
  {
    en: '`place` wraps any other failure, and keeps it as the cause',
    ja: '`place` はほかの失敗を包み、原因として残します',
  },
  async () => {
    for (const failure of [new TypeError('Offline'), 'Busy']) {
      await rejects(() => place(() => Promise.reject(failure)), Error);
      const message = await place(() => Promise.reject(failure)).catch(
        (error: Error) => error.message,
      );
      equal(message, 'Order failed');
      const cause = await place(() => Promise.reject(failure)).catch((error: Error) => error.cause);
      sameObject(cause, failure);
    }
  },
);

check(
  {
    en: '`messageOf` has a message for any value',
    ja: '`messageOf` は、どんな値にもメッセージを返します',
  },
  () => {
    equal(messageOf(new RangeError('Too many')), 'Too many');
    equal(messageOf('Busy'), 'Busy');
    equal(messageOf(''), '');
    const others: unknown[] = [404, null, undefined, { message: 'Busy' }];
    for (const value of others) equal(messageOf(value), 'Unknown error');
  },
);
