import { provideAnimations } from '@angular/platform-browser/animations';
import { check, equal, unchanged } from '../../checking';
import { render } from '../../checking/page';
import { Board, TICKETS } from './solution';

check(
  {
    en: 'It starts with every ticket, and nothing moves',
    ja: '最初はすべての伝票を表示し、何も動きません',
  },
  async () => {
    const page = await render(Board, { providers: [provideAnimations()] });
    equal(page.texts('li button'), ['Soba', 'Unagi', 'Oden']);
    equal(page.animationEvents(), []);
    equal(
      page.texts('p').filter((text) => text === 'All served'),
      [],
    );
  },
);

check(
  {
    en: 'A click disables the button, and fades its ticket as described',
    ja: 'クリックするとボタンが無効になり、伝票が指定どおりに消えていきます',
  },
  async () => {
    const page = await render(Board, { providers: [provideAnimations()] });
    await page.click('button', 'Soba');
    equal(page.texts('button:disabled'), ['Soba']);
    const [fade] = page.animations('li');
    equal(fade?.duration, 600);
    equal(fade?.offsets, [0, 0.25, 1]);
    equal(
      fade?.styles.map((style) => style['opacity']),
      ['1', '0.4', '0'],
    );
  },
);

check(
  {
    en: 'The ticket goes, and the parent hears once, when the fade is over',
    ja: '消え終わった時点で伝票を削除し、親に 1 回だけ知らせます',
  },
  async () => {
    const page = await render(Board, { providers: [provideAnimations()] });
    await page.click('button', 'Unagi');
    equal(page.count('li'), 3);
    equal(page.outputs('served'), []);
    await page.finishAnimations();
    equal(page.texts('li button'), ['Soba', 'Oden']);
    equal(page.outputs('served'), [TICKETS[1]]);
  },
);

check(
  {
    en: 'All can fade at once, which leaves `All served`',
    ja: 'すべてを同時に消すと、`All served` と表示します',
  },
  async () => {
    const page = await render(Board, { providers: [provideAnimations()] });
    for (const dish of ['Soba', 'Unagi', 'Oden']) await page.click('button', dish);
    equal(page.count('button:disabled'), 3);
    await page.finishAnimations();
    equal(page.count('li'), 0);
    equal(page.outputs('served')?.length, 3);
    equal(page.text('p'), 'All served');
  },
);

check(
  { en: '`Ticket` and `TICKETS` are unchanged', ja: '`Ticket` と `TICKETS` は元のままです' },
  () => {
    unchanged('Ticket');
    unchanged('TICKETS');
  },
);

check(
  { en: 'Each ticket waits for its own fade', ja: '各伝票は、それ自身が消え終わるまで残ります' },
  async () => {
    const page = await render(Board, { providers: [provideAnimations()] });
    await page.click('button', 'Soba');
    await page.click('button', 'Oden');
    await page.finishAnimations('li');
    equal(page.texts('li button'), ['Unagi', 'Oden']);
    equal(page.outputs('served'), [TICKETS[0]]);
  },
);
