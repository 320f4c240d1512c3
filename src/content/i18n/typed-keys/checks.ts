import { TranslateService } from '@ngx-translate/core';
import { check, equal, sameType, uses } from '../../checking';
import { render } from '../../checking/page';
import { appConfig, Banner, type TextKey, type TextPipe } from './solution';

check(
  {
    en: '`TextKey` is derived from the file, and has the path to each text',
    ja: '`TextKey` はファイルから導かれ、各文言のパスを持ちます',
  },
  () => {
    uses('TextKey', 'typeof');
    sameType<TextKey, 'title' | 'shop.area' | 'shop.hours.weekday'>();
  },
);

check(
  {
    en: 'The pipe takes only a `TextKey`, and returns a `string`',
    ja: 'パイプは `TextKey` だけを受け取り、`string` を返します',
  },
  () => {
    sameType<Parameters<TextPipe['transform']>[0], TextKey>();
    sameType<ReturnType<TextPipe['transform']>, string>();
  },
);

check(
  {
    en: '`Banner` shows both texts through the pipe, in the current language',
    ja: '`Banner` はパイプを使い、2 つの文言を現在の言語で表示します',
  },
  async () => {
    uses('Banner', 'TextPipe');
    const page = await render(Banner, appConfig);
    equal(page.texts('h1, p'), ['Lunch boxes', '9 to 18']);
    page.injector.get(TranslateService).use('ja');
    await page.settle();
    equal(page.texts('h1, p'), ['お弁当', '9 時から 18 時']);
  },
);
