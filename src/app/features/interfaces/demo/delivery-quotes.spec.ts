import { render, textOf } from '../../../../testing/render';
import { DeliveryQuotes } from './delivery-quotes';

describe('DeliveryQuotes', () => {
  it('swaps providers', async () => {
    const view = await render(DeliveryQuotes);
    const quote = () => textOf(view.getByRole('status'));
    expect(quote()).toContain('¥880');
    await view.fill(view.getByTestId('ward-select'), 'ota');
    expect(quote()).toContain('as far as Ota');
    await view.click(/Chilled van/, 'radio');
    expect(quote()).toContain('¥3,600');
  });

  it('explains a misfit', async () => {
    const view = await render(DeliveryQuotes);
    await view.click(/Flyer/, 'radio');
    expect(view.texts('tbody tr').join()).toMatch(
      /Lacks it.*Left out.*wrong type/,
    );
  });
});
