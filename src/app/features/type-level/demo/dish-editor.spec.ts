import { render, textOf } from '../../../../testing/render';
import { DishEditor } from './dish-editor';

describe('DishEditor', () => {
  it('names the dish in the reader’s language', async () => {
    const view = await render(DishEditor, { language: 'ja' });
    expect(view.queryByDisplayValue('ざるそば')).not.toBeNull();
  });

  it('shows an edit as a patch, and saving it as an event', async () => {
    const view = await render(DishEditor);
    await view.fill(view.getByLabelText(/Price/), '950');
    expect(view.text()).toContain('{ "price": 950 }');
    await view.click('Save');
    expect(textOf(view.getByRole('log'))).toBe(
      'priceChanged 900 → 950',
    );
  });
});
