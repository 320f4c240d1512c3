import { check, equal, rejects, sameType } from '../../checking';
import { available, quote } from './solution';

const pause = () => new Promise((resolve) => setTimeout(resolve));

const kitchen = {
  prices: new Map([
    ['Soba', 900],
    ['Sushi', 1800],
    ['Tea', 0],
  ]),
  fees: new Map([
    ['Minato', 500],
    ['Nerima', 800],
  ]),
  async priceOf(dish: string) {
    if (dish === 'Sushi') await pause();
    return this.prices.get(dish) ?? Promise.reject(new Error('Sold out'));
  },
  async feeFor(ward: string) {
    return this.fees.get(ward) ?? Promise.reject(new Error('Too far'));
  },
};

check(
  {
    en: '`quote` gives the food, the fee and the total',
    ja: '`quote` は料理の代金、配達料、合計を返します',
  },
  async () => {
    const party = await quote(kitchen, ['Soba', 'Sushi', 'Soba'], 'Minato');
    sameType<typeof party, { food: number; fee: number; total: number }>();
    equal(party, { food: 3600, fee: 500, total: 4100 });
    equal(await quote(kitchen, [], 'Nerima'), { food: 0, fee: 800, total: 800 });
  },
);

check(
  {
    en: '`quote` asks every question before it waits',
    ja: '`quote` は、待つ前にすべての問い合わせを開始します',
  },
  async () => {
    let asked = 0;
    let askedBeforeFirstAnswer = 0;
    const answer = async () => {
      asked++;
      await pause();
      askedBeforeFirstAnswer ||= asked;
      return 500;
    };
    await quote({ priceOf: answer, feeFor: answer }, ['Soba', 'Udon'], 'Minato');
    equal(askedBeforeFirstAnswer, 3);
  },
);

check(
  {
    en: '`quote` rejects if a question fails',
    ja: '問い合わせが失敗すると、`quote` も拒否されます',
  },
  async () => {
    await rejects(() => quote(kitchen, ['Soba', 'Eel'], 'Minato'));
    await rejects(() => quote(kitchen, ['Soba'], 'Yokohama'));
  },
);

check(
  { en: '`available` leaves out the dishes that fail', ja: '`available` は失敗した料理を除きます' },
  async () => {
    const dishes = await available(kitchen, ['Eel', 'Soba', 'Tea']);
    sameType<typeof dishes, string[]>();
    equal(dishes, ['Soba', 'Tea']);
    equal(await available(kitchen, ['Eel']), []);
  },
);

check(
  {
    en: '`available` keeps the order, even when an answer is slow',
    ja: '遅い応答があっても、`available` は順序を保ちます',
  },
  async () => {
    equal(await available(kitchen, ['Sushi', 'Soba']), ['Sushi', 'Soba']);
  },
);
