import { Name } from '../core/i18n/language';

export type Course = 'bento' | 'platter' | 'drink';

export type AllergenName = 'egg' | 'milk' | 'wheat' | 'buckwheat' | 'shrimp';

export interface Dish {
  readonly name: Name;
  readonly course: Course;
  /** Yen for one box, platter or cup. */
  readonly price: number;
  readonly allergens: readonly AllergenName[];
}

export const DISHES = {
  makunouchi: {
    name: { en: 'Makunouchi bento', ja: '幕の内弁当', reading: 'まくのうちべんとう' },
    course: 'bento',
    price: 1200,
    allergens: ['egg', 'wheat', 'shrimp'],
  },
  salmon: {
    name: { en: 'Salmon bento', ja: '鮭弁当', reading: 'さけべんとう' },
    course: 'bento',
    price: 980,
    allergens: ['wheat'],
  },
  vegetable: {
    name: { en: 'Vegetable bento', ja: '野菜弁当', reading: 'やさいべんとう' },
    course: 'bento',
    price: 1080,
    allergens: [],
  },
  soba: {
    name: { en: 'Soba bento', ja: 'そば弁当', reading: 'そばべんとう' },
    course: 'bento',
    price: 900,
    allergens: ['buckwheat', 'wheat'],
  },
  sushi: {
    name: { en: 'Sushi platter', ja: '寿司盛り合わせ', reading: 'すしもりあわせ' },
    course: 'platter',
    price: 7200,
    allergens: ['egg', 'shrimp', 'wheat'],
  },
  karaage: {
    name: { en: 'Karaage platter', ja: '唐揚げ盛り合わせ', reading: 'からあげもりあわせ' },
    course: 'platter',
    price: 3600,
    allergens: ['egg', 'wheat'],
  },
  sandwiches: {
    name: {
      en: 'Sandwich platter',
      ja: 'サンドイッチ盛り合わせ',
      reading: 'さんどいっちもりあわせ',
    },
    course: 'platter',
    price: 4200,
    allergens: ['egg', 'milk', 'wheat'],
  },
  fruit: {
    name: { en: 'Fruit platter', ja: '果物盛り合わせ', reading: 'くだものもりあわせ' },
    course: 'platter',
    price: 4800,
    allergens: [],
  },
  greenTea: {
    name: { en: 'Green tea', ja: '緑茶', reading: 'りょくちゃ' },
    course: 'drink',
    price: 180,
    allergens: [],
  },
  latte: {
    name: { en: 'Hojicha latte', ja: 'ほうじ茶ラテ', reading: 'ほうじちゃらて' },
    course: 'drink',
    price: 320,
    allergens: ['milk'],
  },
} satisfies Record<string, Dish>;
