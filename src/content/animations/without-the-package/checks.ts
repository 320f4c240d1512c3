import { check, equal } from '../../checking';
import { render } from '../../checking/page';
import { Dish } from './solution';

check(
  {
    en: 'With no provider, the card fades to 0.4 and back, in 300 ms each',
    ja: 'プロバイダーなしで、カードが 300 ms ずつかけて 0.4 になり、元に戻ります',
  },
  async () => {
    const page = await render(Dish);
    for (const opacity of ['0.4', '1']) {
      await page.click('button');
      equal(page.animations('.card')[0]?.duration, 300);
      await page.finishAnimations();
      equal(page.style('.card', 'opacity'), opacity);
    }
  },
);

check(
  {
    en: 'The stamp is there while sold out, and fades in over 200 ms',
    ja: 'スタンプは売り切れの間だけ表示され、200 ms かけて現れます',
  },
  async () => {
    const page = await render(Dish);
    equal(page.count('.stamp'), 0);
    await page.click('button');
    const [entrance] = page.animations('.stamp');
    equal(entrance?.duration, 200);
    equal(entrance?.styles[0]?.['opacity'], '0');
    await page.finishAnimations();
    equal(page.style('.stamp', 'opacity'), '1');
    await page.click('button');
    await page.finishAnimations();
    equal(page.count('.stamp'), 0);
  },
);

check(
  {
    en: '`faded` emits only when the card has finished fading',
    ja: '`faded` は、カードが薄くなり終えたときだけ送られます',
  },
  async () => {
    const page = await render(Dish);
    await page.click('button');
    equal(page.outputs('faded'), []);
    await page.finishAnimations();
    equal(page.outputs('faded'), [undefined]);
    await page.click('button');
    await page.finishAnimations();
    equal(page.outputs('faded'), [undefined]);
  },
);
