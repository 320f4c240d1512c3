import { render, textOf } from '../../../../testing/render';
import { OrderReader } from './order-reader';

describe('OrderReader', () => {
  it('turns text into an order, or a precise complaint', async () => {
    const view = await render(OrderReader);
    const result = () => textOf(view.getByRole('status'));
    expect(result()).toContain('¥33,600');
    await view.click('A wrong type');
    expect(result()).toContain(
      'guests must be a whole number from 1 to 500. Found the string "12".',
    );
    await view.click('Broken JSON');
    expect(result()).toContain('Line 4, column 3: a comma is missing');
  });
});
