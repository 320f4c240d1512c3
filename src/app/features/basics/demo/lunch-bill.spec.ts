import { render } from '../../../../testing/render';
import { LunchBill } from './lunch-bill';

describe('LunchBill', () => {
  it('adds up its lines, and takes a tenth off for a member', async () => {
    const view = await render(LunchBill);
    expect(view.texts('output')).toEqual(['¥4,640']);
    await view.fill(view.getByLabelText('Green tea'), '0');
    await view.click(/Member/, 'checkbox');
    expect(view.texts('output')).toEqual(['¥3,528']);
  });
});
