import { provideAnimations } from '@angular/platform-browser/animations';
import { check, equal } from '../../checking';
import { render } from '../../checking/page';
import { Cart } from './solution';

check(
  {
    en: 'Each increase plays for 500 ms, with no easing',
    ja: '増えるたびに、イージングなしで 500 ms 再生します',
  },
  async () => {
    const page = await render(Cart, { providers: [provideAnimations()] });
    for (const count of ['4', '5']) {
      await page.click('.more');
      equal(page.text('.badge'), count);
      equal(page.animations('.badge')[0]?.duration, 500);
      equal(page.animations('.badge')[0]?.easing, 'linear');
      await page.finishAnimations();
    }
  },
);

check(
  {
    en: 'The four keyframes come at the times in the table',
    ja: '4 つのキーフレームが、表のとおりの時刻に並びます',
  },
  async () => {
    const page = await render(Cart, { providers: [provideAnimations()] });
    await page.click('.more');
    const [pop] = page.animations('.badge');
    equal(
      pop?.offsets.map((offset) => Math.round(offset * 500)),
      [0, 100, 350, 500],
    );
    equal(
      pop?.styles.map((style) => style['transform']),
      ['scale(1)', 'scale(1.5)', 'scale(0.9)', 'scale(1)'],
    );
  },
);

check(
  { en: 'Nothing plays at first, or on a decrease', ja: '最初の表示と減少では、何も再生しません' },
  async () => {
    const page = await render(Cart, { providers: [provideAnimations()] });
    equal(page.animations('.badge'), []);
    await page.click('.less');
    equal(page.animations('.badge'), []);
  },
);
