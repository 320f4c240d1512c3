import { annotated, check, equal, sameType, typesOnly, uses } from '../../checking';
import { issueCard, PaperCard, type StampCard } from './solution';

check(
  {
    en: '`PaperCard` declares that it implements `StampCard`',
    ja: '`PaperCard` は `StampCard` の実装を宣言しています',
  },
  () => {
    uses('PaperCard', 'implements');
    uses('PaperCard', 'StampCard');
    new PaperCard() satisfies StampCard;
    sameType<StampCard['stamps'], number>();
  },
);

check(
  {
    en: '`PaperCard` has no other public members',
    ja: '`PaperCard` はそれ以外のメンバーを公開しません',
  },
  () => {
    sameType<Exclude<keyof PaperCard, 'stamps' | 'stamp' | 'redeem'>, never>();
  },
);

check(
  { en: '`stamps` cannot be assigned from outside', ja: '`stamps` には外から代入できません' },
  () => {
    typesOnly(() => {
      // @ts-expect-error
      new PaperCard().stamps = 99;
      // @ts-expect-error
      issueCard().stamps = 99;
    });
  },
);

check(
  {
    en: 'Each card starts empty, and `stamp` adds one',
    ja: 'どのカードも 0 個から始まり、`stamp` で 1 個増えます',
  },
  () => {
    const card = new PaperCard();
    const other = new PaperCard();
    equal(card.stamps, 0);
    card.stamp();
    equal(card.stamps, 1);
    equal(other.stamps, 0);
  },
);

check(
  {
    en: '`redeem` spends three stamps, or none',
    ja: '`redeem` はスタンプが足りるときだけ 3 個を消費します',
  },
  () => {
    const short = new PaperCard();
    for (let visit = 0; visit < 2; visit++) short.stamp();
    equal({ redeemed: short.redeem(), left: short.stamps }, { redeemed: false, left: 2 });
    const full = new PaperCard();
    for (let visit = 0; visit < 3; visit++) full.stamp();
    equal({ redeemed: full.redeem(), left: full.stamps }, { redeemed: true, left: 0 });
    const overfull = new PaperCard();
    for (let visit = 0; visit < 7; visit++) overfull.stamp();
    equal({ redeemed: overfull.redeem(), left: overfull.stamps }, { redeemed: true, left: 4 });
  },
);

check(
  {
    en: '`issueCard` has the return type `StampCard`',
    ja: '`issueCard` の戻り値の型は `StampCard` です',
  },
  () => {
    annotated('issueCard');
    sameType<ReturnType<typeof issueCard>, StampCard>();
    typesOnly((anyStampCard: StampCard) => {
      let card = issueCard();
      card = anyStampCard;
    });
  },
);

check(
  { en: '`issueCard` gives a new card each time', ja: '`issueCard` は毎回新しいカードを返します' },
  () => {
    const card = issueCard();
    card.stamp();
    equal(card.stamps, 1);
    equal(issueCard().stamps, 0);
  },
);
