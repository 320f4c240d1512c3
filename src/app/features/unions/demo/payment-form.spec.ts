import { render } from '../../../../testing/render';
import { PaymentForm } from './payment-form';

describe('PaymentForm', () => {
  it('shows the fields and the type of the chosen method', async () => {
    const view = await render(PaymentForm);
    await view.click(/Voucher/, 'radio');
    expect(view.text()).toContain('const payment: Voucher');
    await view.click(/^Pay/);
    expect(view.text()).toContain('Enter six digits.');
    await view.fill(view.getByRole('textbox'), '１２３４５６');
    await view.click(/^Pay/);
    expect(view.text()).toContain('Voucher & { paidAt: Date }');
  });
});
