import { provideAnimations } from '@angular/platform-browser/animations';
import { check, equal } from '../../checking';
import { render } from '../../checking/page';
import { Shutter } from './solution';

check(
  {
    en: 'At first it says `Closed`, and `shut` has not emitted',
    ja: '最初は `Closed` と表示し、`shut` は送りません',
  },
  async () => {
    const page = await render(Shutter, { providers: [provideAnimations()] });
    equal(page.text('output'), 'Closed');
    equal(page.outputs('shut'), []);
  },
);

check(
  {
    en: 'It says `Moving` until it arrives, and emits once it has closed',
    ja: '到着までは `Moving` と表示し、閉じ終わると `shut` を送ります',
  },
  async () => {
    const page = await render(Shutter, { providers: [provideAnimations()] });
    for (const arrival of ['Open', 'Closed']) {
      await page.click('button');
      equal(page.text('output'), 'Moving');
      equal(page.outputs('shut'), []);
      await page.finishAnimations();
      equal(page.text('output'), arrival);
    }
    equal(page.outputs('shut'), [undefined]);
  },
);

check(
  {
    en: 'An interrupted closing does not count',
    ja: '閉じる途中で中断した場合は、`shut` を送りません',
  },
  async () => {
    const page = await render(Shutter, { providers: [provideAnimations()] });
    await page.click('button');
    await page.finishAnimations();
    await page.click('button');
    await page.click('button');
    equal(page.text('output'), 'Moving');
    await page.finishAnimations();
    equal(page.text('output'), 'Open');
    equal(page.outputs('shut'), []);
  },
);
