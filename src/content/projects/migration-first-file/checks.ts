import { check, equal, sameType, uses } from '../../checking';
import { formatYen, withTax } from './money.js';

check(
  { en: '`money.ts` exports the functions', ja: '`money.ts` が関数をエクスポートしています' },
  () => {
    uses('money.ts', 'export');
  },
);

check(
  {
    en: '`withTax` returns a number, rounded to the nearest yen',
    ja: '`withTax` は 1 円未満を四捨五入した数値を返します',
  },
  () => {
    sameType<typeof withTax, (yen: number) => number>();
    equal(withTax(1000), 1080);
    equal(withTax(980), 1058);
    equal(withTax(110), 119);
  },
);

check(
  { en: '`formatYen` turns a number into text', ja: '`formatYen` は数値を文字列にします' },
  () => {
    sameType<typeof formatYen, (yen: number) => string>();
    equal(formatYen(12300), '¥12,300');
  },
);
