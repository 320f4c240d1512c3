import { Name } from '../core/i18n/language';

export interface Ward {
  readonly id: string;
  readonly name: Name;
  /** Roughly how far it is from the kitchen in Chiyoda. */
  readonly km: number;
}

/** The 23 special wards of Tokyo. */
export const WARDS = {
  chiyoda: { id: 'chiyoda', name: { en: 'Chiyoda', ja: '千代田区', reading: 'ちよだ' }, km: 1 },
  chuo: { id: 'chuo', name: { en: 'Chuo', ja: '中央区', reading: 'ちゅうおう' }, km: 3 },
  minato: { id: 'minato', name: { en: 'Minato', ja: '港区', reading: 'みなと' }, km: 4 },
  shinjuku: {
    id: 'shinjuku',
    name: { en: 'Shinjuku', ja: '新宿区', reading: 'しんじゅく' },
    km: 5,
  },
  bunkyo: { id: 'bunkyo', name: { en: 'Bunkyo', ja: '文京区', reading: 'ぶんきょう' }, km: 2 },
  taito: { id: 'taito', name: { en: 'Taito', ja: '台東区', reading: 'たいとう' }, km: 3 },
  sumida: { id: 'sumida', name: { en: 'Sumida', ja: '墨田区', reading: 'すみだ' }, km: 5 },
  koto: { id: 'koto', name: { en: 'Koto', ja: '江東区', reading: 'こうとう' }, km: 6 },
  shinagawa: {
    id: 'shinagawa',
    name: { en: 'Shinagawa', ja: '品川区', reading: 'しながわ' },
    km: 10,
  },
  meguro: { id: 'meguro', name: { en: 'Meguro', ja: '目黒区', reading: 'めぐろ' }, km: 8 },
  ota: { id: 'ota', name: { en: 'Ota', ja: '大田区', reading: 'おおた' }, km: 15 },
  setagaya: {
    id: 'setagaya',
    name: { en: 'Setagaya', ja: '世田谷区', reading: 'せたがや' },
    km: 11,
  },
  shibuya: { id: 'shibuya', name: { en: 'Shibuya', ja: '渋谷区', reading: 'しぶや' }, km: 6 },
  nakano: { id: 'nakano', name: { en: 'Nakano', ja: '中野区', reading: 'なかの' }, km: 8 },
  suginami: { id: 'suginami', name: { en: 'Suginami', ja: '杉並区', reading: 'すぎなみ' }, km: 11 },
  toshima: { id: 'toshima', name: { en: 'Toshima', ja: '豊島区', reading: 'としま' }, km: 5 },
  kita: { id: 'kita', name: { en: 'Kita', ja: '北区', reading: 'きた' }, km: 7 },
  arakawa: { id: 'arakawa', name: { en: 'Arakawa', ja: '荒川区', reading: 'あらかわ' }, km: 5 },
  itabashi: { id: 'itabashi', name: { en: 'Itabashi', ja: '板橋区', reading: 'いたばし' }, km: 8 },
  nerima: { id: 'nerima', name: { en: 'Nerima', ja: '練馬区', reading: 'ねりま' }, km: 10 },
  adachi: { id: 'adachi', name: { en: 'Adachi', ja: '足立区', reading: 'あだち' }, km: 10 },
  katsushika: {
    id: 'katsushika',
    name: { en: 'Katsushika', ja: '葛飾区', reading: 'かつしか' },
    km: 10,
  },
  edogawa: { id: 'edogawa', name: { en: 'Edogawa', ja: '江戸川区', reading: 'えどがわ' }, km: 10 },
} satisfies Record<string, Ward>;
