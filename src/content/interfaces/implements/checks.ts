import { check, equal, sameType, typesOnly } from '../../checking';
import { issueCard, PaperCard, type StampCard } from './solution';

check(
  {
    en: '`PaperCard` fits `StampCard` and shows nothing more',
    ja: '`PaperCard` は `StampCard` に適合し、それ以外は公開しません',
  },
  () => {
    typesOnly((): StampCard => new PaperCard());
    sameType<keyof PaperCard, 'stamps' | 'stamp' | 'redeem'>();
  },
);

check(
  { en: '`stamps` cannot be assigned from outside', ja: '`stamps` には外から代入できません' },
  () => {
    typesOnly(() => {
      // @ts-expect-error
      new PaperCard().stamps = 99;
    });
  },
);

check(
  {
    en: '`redeem` spends three stamps, or none',
    ja: '`redeem` はスタンプが足りるときだけ 3 個を消費します',
  },
  () => {
    const card = new PaperCard();
    card.stamp();
    card.stamp();
    equal([card.redeem(), card.stamps], [false, 2]);
    card.stamp();
    equal([card.redeem(), card.stamps], [true, 0]);
    for (let visit = 0; visit < 7; visit++) card.stamp();
    equal([card.redeem(), card.stamps], [true, 4]);
  },
);

check(
  {
    en: '`issueCard` returns a new card as a `StampCard`',
    ja: '`issueCard` は新しいカードを `StampCard` 型で返します',
  },
  () => {
    sameType<ReturnType<typeof issueCard>, StampCard>();
    const card = issueCard();
    card.stamp();
    equal([card.stamps, issueCard().stamps], [1, 0]);
  },
);
