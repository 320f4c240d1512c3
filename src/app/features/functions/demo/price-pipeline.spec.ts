import { render, textOf } from '../../../../testing/render';
import { PricePipeline } from './price-pipeline';

describe('PricePipeline', () => {
  it('changes the total when a step moves, and keeps the focus on that step', async () => {
    const view = await render(PricePipeline);
    const pressFocused = () =>
      view.act(() => (document.activeElement as HTMLElement).click());
    expect(view.texts('output')).toEqual(['¥11,070']);
    view.getByRole('button', { name: 'Move 10% off down' }).focus();
    await pressFocused();
    expect(textOf(view.getAllByRole('listitem')[0])).toContain(
      'coupon',
    );
    await pressFocused();
    expect(view.texts('output')).toEqual(['¥10,206']);
  });
});
