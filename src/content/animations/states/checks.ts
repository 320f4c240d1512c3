import { provideAnimations } from '@angular/platform-browser/animations';
import { check, equal, uses } from '../../checking';
import { render } from '../../checking/page';
import { Dish } from './solution';

check(
  {
    en: 'The card starts opaque, and nothing plays',
    ja: 'カードは最初は不透明で、何も再生されません',
  },
  async () => {
    const page = await render(Dish, { providers: [provideAnimations()] });
    equal(page.animations('.card'), []);
    equal(page.style('.card', 'opacity'), '1');
  },
);

check(
  {
    en: 'Selling out takes 400 ms, `ease-out`, and stays at 0.4',
    ja: '売り切れへは 400 ms の `ease-out` で変わり、0.4 のままになります',
  },
  async () => {
    const page = await render(Dish, { providers: [provideAnimations()] });
    await page.click('button');
    equal(page.animations('.card')[0]?.duration, 400);
    equal(page.animations('.card')[0]?.easing, 'ease-out');
    await page.finishAnimations();
    equal(page.style('.card', 'opacity'), '0.4');
  },
);

check(
  {
    en: 'Coming back takes 150 ms, `ease-in`, and stays at 1',
    ja: '戻るときは 150 ms の `ease-in` で変わり、1 のままになります',
  },
  async () => {
    const page = await render(Dish, { providers: [provideAnimations()] });
    await page.click('button');
    await page.finishAnimations();
    await page.click('button');
    equal(page.animations('.card')[0]?.duration, 150);
    equal(page.animations('.card')[0]?.easing, 'ease-in');
    await page.finishAnimations();
    equal(page.style('.card', 'opacity'), '1');
  },
);

check(
  { en: '`Dish` is animated by a `trigger`', ja: '`Dish` のアニメーションに `trigger` を使います' },
  () => {
    uses('Dish', 'trigger');
  },
);
