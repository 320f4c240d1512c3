import { within } from '@testing-library/dom';
import { render, textOf } from '../../../testing/render';
import { MYTHS } from './myths';
import { MythsPage } from './myths-page';

describe('MythsPage', () => {
  it('keeps a verdict back until the reader has predicted, then leads to the lesson', async () => {
    const view = await render(MythsPage);
    const cards = view.getAllByTestId('myth');
    expect(cards).toHaveSize(MYTHS.length);
    const [card] = cards.filter((card) => textOf(card).includes('accepts any number literal')) as [
      HTMLElement,
    ];
    expect(textOf(card)).not.toContain('TS2322');

    await view.act(() => within(card).getByRole('button', { name: 'It compiles' }).click());
    expect(textOf(card)).toContain('TS2322');
    expect(textOf(card)).toContain('Not so.');
    const link = within(card).getByRole('link', { name: /^Lesson/ });
    expect(link.getAttribute('href')).toBe('/enums/numeric');
  });
});
