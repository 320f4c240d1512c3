import { Occasion } from '../../../catering/occasions';
import { Ward } from '../../../catering/wards';
import { Name } from '../../../core/i18n/language';

export interface Offer {
  readonly name: Name;
  readonly occasions: readonly Occasion[];
  readonly yenPerGuest: number;
  readonly rangeKm: number;
  readonly noticeDays: number;
}

const OFFERS: readonly Offer[] = [
  {
    name: {
      en: 'Seasonal buffet',
      ja: '季節のビュッフェ',
      reading: 'きせつのびゅっふぇ',
    },
    occasions: ['buffet', 'familyEvent', 'christmas', 'wedding'],
    yenPerGuest: 3800,
    rangeKm: 15,
    noticeDays: 5,
  },
  {
    name: {
      en: 'Sushi counter',
      ja: '出張寿司',
      reading: 'しゅっちょうずし',
    },
    occasions: ['buffet', 'wedding'],
    yenPerGuest: 8500,
    rangeKm: 6,
    noticeDays: 14,
  },
  {
    name: {
      en: 'Meeting bento',
      ja: '会議弁当',
      reading: 'かいぎべんとう',
    },
    occasions: ['officeLunch', 'seminar'],
    yenPerGuest: 1200,
    rangeKm: 15,
    noticeDays: 1,
  },
  {
    name: {
      en: 'Hot curry bar',
      ja: '熱々カレーバー',
      reading: 'あつあつかれーばー',
    },
    occasions: ['officeLunch', 'buffet', 'childrensParty'],
    yenPerGuest: 1500,
    rangeKm: 8,
    noticeDays: 2,
  },
  {
    name: {
      en: 'Wagashi and matcha',
      ja: '和菓子と抹茶',
      reading: 'わがしとまっちゃ',
    },
    occasions: ['afternoonTea', 'seminar'],
    yenPerGuest: 1800,
    rangeKm: 10,
    noticeDays: 3,
  },
  {
    name: {
      en: 'Scones and tea',
      ja: 'スコーンと紅茶',
      reading: 'すこーんとこうちゃ',
    },
    occasions: ['afternoonTea'],
    yenPerGuest: 2400,
    rangeKm: 6,
    noticeDays: 3,
  },
  {
    name: {
      en: 'Roast chicken dinner',
      ja: 'ローストチキンディナー',
      reading: 'ろーすとちきんでぃなー',
    },
    occasions: ['christmas', 'familyEvent'],
    yenPerGuest: 4200,
    rangeKm: 11,
    noticeDays: 7,
  },
  {
    name: {
      en: 'Little onigiri party',
      ja: '小さなおにぎりパーティー',
      reading: 'ちいさなおにぎりぱーてぃー',
    },
    occasions: ['childrensParty', 'familyEvent'],
    yenPerGuest: 900,
    rangeKm: 15,
    noticeDays: 2,
  },
];

export function findOffers(ward: Ward, occasion: Occasion): Offer[] {
  return OFFERS.filter(
    (offer) =>
      offer.occasions.includes(occasion) && ward.km <= offer.rangeKm,
  );
}
