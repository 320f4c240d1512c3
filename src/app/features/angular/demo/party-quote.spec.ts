import { render } from '../../../../testing/render';
import { PartyQuote } from './party-quote';

describe('PartyQuote', () => {
  it('follows its stepper, up to the limit', async () => {
    const view = await render(PartyQuote);
    await view.click('Fewer');
    expect(view.texts('output')).toEqual(['¥19,600']);
    for (let press = 0; press < 6; press++) await view.click('More');
    expect(view.texts('output')).toEqual(['¥33,600']);
  });
});
