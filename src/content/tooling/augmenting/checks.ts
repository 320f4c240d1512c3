import { check, equal, sameType } from '../../checking';
import { banner } from './solution';

check(
  {
    en: '`window.campaign` is optional, and every file sees it',
    ja: '`window.campaign` は省略可能で、すべてのファイルから見えます',
  },
  () => {
    sameType<Window['campaign'], { code: string; percent: number } | undefined>();
    const none: Pick<Window, 'campaign'> = {};
  },
);

check(
  { en: '`banner` describes the campaign', ja: '`banner` はキャンペーンの内容を返します' },
  () => {
    Object.assign(window, { campaign: { code: 'SPRING', percent: 10 } });
    equal(banner(), 'SPRING: 10% off');
    Object.assign(window, { campaign: { code: 'RAIN', percent: 5 } });
    equal(banner(), 'RAIN: 5% off');
  },
);

check(
  {
    en: 'With no campaign, `banner` is empty',
    ja: 'キャンペーンがなければ `banner` は空文字列を返します',
  },
  () => {
    Reflect.deleteProperty(window, 'campaign');
    equal(banner(), '');
  },
);

check(
  {
    en: '`postcodes` exports the string `VERSION`',
    ja: '`postcodes` は文字列の `VERSION` をエクスポートします',
  },
  () => {
    sameType<typeof import('postcodes').VERSION, string>();
  },
);

check(
  {
    en: '`lookUp` promises a ward or `null`',
    ja: '`lookUp` は区か `null` で解決する Promise を返します',
  },
  () => {
    sameType<
      typeof import('postcodes').lookUp,
      (postcode: string) => Promise<{ ward: string } | null>
    >();
  },
);
