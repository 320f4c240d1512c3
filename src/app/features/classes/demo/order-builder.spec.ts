import { render } from '../../../../testing/render';
import { OrderBuilder } from './order-builder';

describe('OrderBuilder', () => {
  it('keeps the last good count when the setter refuses one, in either language', async () => {
    const view = await render(OrderBuilder);
    const [servings] = view.getAllByLabelText(/Servings/) as [
      HTMLElement,
    ];
    await view.fill(servings, '２０');
    expect(view.texts('output')).toEqual(['¥40,960']);
    await view.fill(servings, '4');
    expect(view.text()).toContain(
      'Enter a whole number from 5 to 200.',
    );
    await view.switchTo('ja');
    expect(view.text()).toContain('5〜200 の整数');
    expect(view.texts('output')).toEqual(['￥40,960']);
  });

  it('says so when the order is empty', async () => {
    const view = await render(OrderBuilder, { language: 'ja' });
    for (const name of [
      '幕の内弁当を削除',
      '寿司盛り合わせを削除',
      '緑茶を削除',
    ])
      await view.click(name);
    expect(view.text()).toContain('注文は空です');
  });
});
