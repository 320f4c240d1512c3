import { check, equal } from '../../checking';
import { render } from '../../checking/page';
import { serve } from '../../checking/server';
import { appConfig, Header } from './solution';

check(
  {
    en: 'It starts in Japanese, and the buttons switch the texts and `<html lang>`',
    ja: '日本語で起動し、ボタンで文言と `<html lang>` が切り替わります',
  },
  async () => {
    document.documentElement.lang = '';
    const page = await render(Header, appConfig);
    equal(document.documentElement.lang, 'ja');
    equal(page.count('[role=alert]'), 0);
    await page.click('#en');
    equal(page.text('h1'), 'Menu');
    equal(document.documentElement.lang, 'en');
    await page.click('#ja');
    equal(page.text('h1'), 'お品書き');
    equal(document.documentElement.lang, 'ja');
  },
);

check(
  { en: 'A key that English lacks is shown in Japanese', ja: '英語にないキーは日本語で表示します' },
  async () => {
    serve({ '/i18n/en.json': { json: { title: 'Menu' } } });
    const page = await render(Header, appConfig);
    await page.click('#en');
    equal(page.text('h1'), 'Menu');
    equal(page.text('small'), '日曜定休');
  },
);

check(
  {
    en: 'A failure keeps the language and shows the alert, until a try succeeds',
    ja: '失敗すると言語を変えずに警告を出し、再試行に成功すると消します',
  },
  async () => {
    serve({ '/i18n/en.json': 500 });
    const page = await render(Header, appConfig);
    await page.click('#en');
    equal(page.text('[role=alert]'), '切り替えられませんでした');
    equal(document.documentElement.lang, 'ja');
    serve({ '/i18n/en.json': { json: { title: 'Menu' } } });
    await page.click('#en');
    equal(page.text('h1'), 'Menu');
    equal(page.count('[role=alert]'), 0);
  },
);
