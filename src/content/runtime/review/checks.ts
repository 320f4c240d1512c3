import { check, equal, throws, typesOnly } from '../../checking';
import { show } from '../../checking/dom';
import { openDesk } from './solution';

const DESK = `<section>
  <form>
    <input name="ward" value=" Minato ">
    <input name="dishes" type="checkbox" value="udon" checked>
    <input name="dishes" type="checkbox" value="soba">
  </form>
  <output></output>
</section>`;

const submit = () => new SubmitEvent('submit', { bubbles: true, cancelable: true });

check(
  {
    en: 'A missing `form` or `output` throws an `Error`',
    ja: '`form` か `output` がなければ `Error` を投げます',
  },
  () => {
    const page = show('<section><form></form></section><aside><output></output></aside>');
    throws(() => openDesk(page.element('section')), Error);
    throws(() => openDesk(page.element('aside')), Error);
  },
);

check(
  { en: 'Complete orders are recorded and counted', ja: 'そろった注文を記録して数えます' },
  async () => {
    const page = show(DESK);
    const desk = openDesk(page.element('section'));
    equal([...desk], []);
    page.element('form').dispatchEvent(submit());
    equal(page.text('output'), 'Orders: 1');
    await page.type('[name=ward]', 'Chuo');
    page
      .element('form')
      .querySelectorAll<HTMLInputElement>('[name=dishes]')
      .forEach((box) => (box.checked = true));
    page.element('form').dispatchEvent(submit());
    equal(page.text('output'), 'Orders: 2');
    equal(
      [...desk],
      [
        { ward: 'Minato', dishes: ['udon'] },
        { ward: 'Chuo', dishes: ['udon', 'soba'] },
      ],
    );
  },
);

check(
  {
    en: 'A blank ward is `Incomplete`, and is not counted',
    ja: '`ward` が空なら `Incomplete` で、注文数に含めません',
  },
  async () => {
    const page = show(DESK);
    const desk = openDesk(page.element('section'));
    for (const ward of ['', '  ']) {
      await page.type('[name=ward]', ward);
      page.element('form').dispatchEvent(submit());
      equal(page.text('output'), 'Incomplete');
      equal([...desk], []);
    }
    await page.type('[name=ward]', 'Chuo');
    page.element('form').dispatchEvent(submit());
    equal(page.text('output'), 'Orders: 1');
  },
);

check(
  { en: 'An order with no dish is `Incomplete`', ja: '料理がなければ `Incomplete` です' },
  async () => {
    const page = show(DESK);
    const desk = openDesk(page.element('section'));
    await page.click('[value=udon]');
    page.element('form').dispatchEvent(submit());
    equal(page.text('output'), 'Incomplete');
    equal([...desk], []);
  },
);

check(
  { en: 'The browser does not send the form', ja: 'ブラウザーによる送信を止めます' },
  async () => {
    const page = show(DESK);
    openDesk(page.element('section'));
    const prevented: boolean[] = [];
    page
      .element('section')
      .addEventListener('submit', (event) => prevented.push(event.defaultPrevented));
    page.element('form').dispatchEvent(submit());
    await page.type('[name=ward]', '');
    page.element('form').dispatchEvent(submit());
    equal(prevented, [true, true]);
  },
);

check(
  { en: 'Changing an order is a compiler error', ja: '注文の変更はコンパイルエラーになります' },
  () => {
    typesOnly((root: HTMLElement) => {
      for (const order of [...openDesk(root)]) {
        const ward: string = order.ward;
        const dishes: readonly string[] = order.dishes;
        // @ts-expect-error
        order.ward = 'Chuo';
        // @ts-expect-error
        order.dishes = [];
        // @ts-expect-error
        order.dishes.push('tea');
      }
    });
  },
);

check(
  { en: 'An order does not change at run time either', ja: '実行時にも注文は変わりません' },
  () => {
    const page = show(DESK);
    const desk = openDesk(page.element('section'));
    page.element('form').dispatchEvent(submit());
    for (const order of [...desk]) {
      Reflect.set(order.dishes, 0, 'soba');
      Reflect.set(order.dishes, 1, 'tea');
      Reflect.set(order, 'ward', 'Chuo');
      Reflect.set(order, 'dishes', []);
    }
    equal([...desk], [{ ward: 'Minato', dishes: ['udon'] }]);
  },
);

check(
  {
    en: 'A closed desk ignores the form and keeps its orders',
    ja: '`close` のあとは反応せず、注文は残ります',
  },
  () => {
    const page = show(DESK);
    const desk = openDesk(page.element('section'));
    page.element('form').dispatchEvent(submit());
    desk.close();
    page.element('form').dispatchEvent(submit());
    equal([...desk], [{ ward: 'Minato', dishes: ['udon'] }]);
    equal(page.text('output'), 'Orders: 1');
  },
);
