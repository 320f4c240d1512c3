import { avoids, check, equal, unchanged } from '../../checking';
import { show } from '../../checking/dom';
import { type Change, watchOrder } from './solution';

check(
  {
    en: 'A click on or inside a dish’s button reports the dish',
    ja: '料理のボタンやその中をクリックすると通知します',
  },
  async () => {
    const page = show(
      '<section><button data-dish="soba"><b>Soba</b></button><button data-dish="udon"><svg></svg></button></section>',
    );
    const changes: Change[] = [];
    watchOrder(page.element('section'), (change) => changes.push(change));
    await page.click('button');
    await page.click('b');
    page.element('svg').dispatchEvent(new MouseEvent('click', { bubbles: true }));
    equal(changes, [
      { kind: 'add', dish: 'soba' },
      { kind: 'add', dish: 'soba' },
      { kind: 'add', dish: 'udon' },
    ]);
  },
);

check(
  {
    en: 'Typing the guests reports a number, 0 when empty',
    ja: '人数の入力を数値で通知し、空欄は 0 にします',
  },
  async () => {
    const page = show('<section><input name="guests" type="number"></section>');
    const changes: Change[] = [];
    watchOrder(page.element('section'), (change) => changes.push(change));
    await page.type('input', '12');
    await page.type('input', '');
    page.element('input').dispatchEvent(new Event('change', { bubbles: true }));
    equal(changes, [
      { kind: 'guests', count: 12 },
      { kind: 'guests', count: 0 },
    ]);
  },
);

check(
  { en: 'Elements added later are watched too', ja: 'あとから追加した要素も監視します' },
  async () => {
    const page = show('<section></section>');
    const changes: Change[] = [];
    watchOrder(page.element('section'), (change) => changes.push(change));
    page.element('section').innerHTML =
      '<button data-dish="tea">Tea</button><input name="guests" type="number">';
    await page.click('button');
    await page.type('input', '3');
    equal(changes, [
      { kind: 'add', dish: 'tea' },
      { kind: 'guests', count: 3 },
    ]);
  },
);

check(
  { en: 'Other clicks and fields report nothing', ja: 'ほかのクリックや入力欄では通知しません' },
  async () => {
    const page = show(
      '<section><button>Help</button><p data-dish="soba">Soba</p><input name="floor" type="number"><input name="guests" type="number"></section><aside><button data-dish="tea">Tea</button><input name="guests" type="number"></aside>',
    );
    const changes: Change[] = [];
    watchOrder(page.element('section'), (change) => changes.push(change));
    for (const selector of ['section', 'section button', 'p', '[name=guests]', 'aside button']) {
      await page.click(selector);
      equal(changes, []);
    }
    for (const selector of ['[name=floor]', 'aside input']) {
      await page.type(selector, '4');
      equal(changes, []);
    }
  },
);

check(
  { en: 'The returned function stops the reports', ja: '戻り値の関数を呼ぶと通知が止まります' },
  async () => {
    const page = show(
      '<section><button data-dish="soba">Soba</button><input name="guests" type="number"></section>',
    );
    const changes: Change[] = [];
    const stop = watchOrder(page.element('section'), (change) => changes.push(change));
    await page.click('button');
    stop();
    await page.click('button');
    await page.type('input', '12');
    equal(changes, [{ kind: 'add', dish: 'soba' }]);
  },
);

check(
  {
    en: '`Change` is unchanged, and there is no `as`',
    ja: '`Change` はそのままで、`as` を使っていません',
  },
  () => {
    unchanged('Change');
    avoids('as');
  },
);
