import { render, textOf } from '../../../../testing/render';
import { OrderTracker } from './order-tracker';

describe('OrderTracker', () => {
  it('offers only legal moves', async () => {
    const view = await render(OrderTracker);
    await view.click(/Start cooking/);
    await view.click(/Send it out/);
    expect(view.texts('button')).toEqual([
      'Hand it over',
      'Bring it back',
    ]);
  });

  it('filters the menu by flags', async () => {
    const view = await render(OrderTracker);
    await view.click('Wheat', 'checkbox');
    expect(view.text()).toContain('1 dish you can order');
    await view.click(/Milk/, 'checkbox');
    expect(view.text()).toContain('Milk | Wheat = 0b00110 = 6');
    expect(view.text()).toContain('Every dish today');
  });

  it('shows the object that an enum is at run time', async () => {
    const view = await render(OrderTracker);
    await view.act(() =>
      view.getByText(/Allergen at run time/).click(),
    );
    const object = view
      .getAllByRole('group', { name: /Allergen at run time/ })
      .at(-1);
    expect(textOf(object)).toContain('"4": "Wheat"');
  });
});
