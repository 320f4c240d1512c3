import { check, equal, sameType } from '../../checking';
import { quote } from './solution';

function loadScript(shopName: string, fees: Record<string, number>): void {
  Object.assign(globalThis, { SHOP_NAME: shopName, wardFee: (ward: string) => fees[ward] });
}

check({ en: '`SHOP_NAME` is a global string', ja: '`SHOP_NAME` はグローバルな文字列です' }, () => {
  sameType<typeof SHOP_NAME, string>();
});

check(
  {
    en: '`wardFee` is global, and may return `undefined`',
    ja: '`wardFee` はグローバルな関数で、`undefined` も返します',
  },
  () => {
    sameType<Parameters<typeof wardFee>, [ward: string]>();
    sameType<ReturnType<typeof wardFee>, number | undefined>();
  },
);

check(
  { en: 'Neither is implemented in the answer', ja: 'どちらも宣言だけで、実装はありません' },
  () => {
    equal(typeof SHOP_NAME, 'undefined');
    equal(typeof wardFee, 'undefined');
  },
);

check(
  { en: '`quote` uses what the script defines', ja: '`quote` はスクリプトが定義した値を使います' },
  () => {
    loadScript('Kata Bento', { Minato: 500 });
    equal(quote('Minato'), 'Kata Bento: ¥500');
    loadScript('Kata Deli', { Koto: 700 });
    equal(quote('Koto'), 'Kata Deli: ¥700');
  },
);

check({ en: 'A fee of 0 is still a fee', ja: '0 円も配達料として扱います' }, () => {
  loadScript('Kata Deli', { Chiyoda: 0 });
  equal(quote('Chiyoda'), 'Kata Deli: ¥0');
});

check(
  { en: 'No fee means `No delivery`', ja: '配達料が得られなければ `No delivery` を返します' },
  () => {
    loadScript('Kata Bento', { Minato: 500 });
    equal(quote('Yokohama'), 'No delivery');
  },
);
