import { check, equal, unchanged } from '../../checking';
import { render } from '../../checking/page';
import { BookingForm } from './solution';

check(
  {
    en: 'It starts with no name, 10 guests and no alert',
    ja: '最初は名前が空、人数が 10 で、警告はありません',
  },
  async () => {
    const page = await render(BookingForm);
    equal(page.property('#name', 'value'), '');
    equal(page.property('#guests', 'value'), '10');
    equal(page.count('[role=alert]'), 0);
  },
);

check(
  {
    en: 'A valid booking is emitted, and the fields go back',
    ja: '有効な予約を送り、入力欄を初期値に戻します',
  },
  async () => {
    const page = await render(BookingForm);
    for (const guests of ['5', '80']) {
      await page.type('#name', 'Kita');
      await page.type('#guests', guests);
      await page.click('button');
      equal(page.property('#name', 'value'), '');
      equal(page.property('#guests', 'value'), '10');
    }
    equal(page.outputs('booked'), [
      { name: 'Kita', guests: 5 },
      { name: 'Kita', guests: 80 },
    ]);
  },
);

check(
  {
    en: 'Too few guests, too many or none are refused',
    ja: '人数が範囲外か空欄なら、受け付けません',
  },
  async () => {
    for (const guests of ['4', '81', '']) {
      const page = await render(BookingForm);
      await page.type('#name', 'Kita');
      await page.type('#guests', guests);
      await page.click('button');
      equal(page.outputs('booked'), []);
      equal(page.text('[role=alert]'), 'Check the form');
      equal(page.property('#name', 'value'), 'Kita');
      equal(page.property('#guests', 'value'), guests);
    }
  },
);

check(
  {
    en: 'A missing name is refused, and the alert goes once it is sent',
    ja: '名前が空なら受け付けず、送信できたら警告を消します',
  },
  async () => {
    const page = await render(BookingForm);
    await page.click('button');
    equal(page.outputs('booked'), []);
    equal(page.text('[role=alert]'), 'Check the form');
    await page.type('#name', 'Kita');
    await page.click('button');
    equal(page.count('[role=alert]'), 0);
  },
);

check({ en: '`Booking` is unchanged', ja: '`Booking` は元のままです' }, () => {
  unchanged('Booking');
});

check(
  { en: 'Submitting does not reload the page', ja: '送信してもページを再読み込みしません' },
  async () => {
    const page = await render(BookingForm);
    let reloads = 0;
    // Read during the event: afterwards, the preview has prevented it anyway.
    page.element('form').addEventListener('submit', (event) => {
      if (!event.defaultPrevented) reloads += 1;
    });
    await page.click('button');
    await page.type('#name', 'Kita');
    await page.click('button');
    equal(reloads, 0);
  },
);
