import { render, textOf } from '../../../../testing/render';
import { Records } from './records';

describe('Records', () => {
  it('pages, sorts and filters', async () => {
    const view = await render(Records, { language: 'ja' });
    await view.click(/区/, 'radio');
    expect(textOf(view.getByRole('status'))).toContain('23 件');
    await view.click(/次へ/);
    expect(textOf(view.getByRole('status'))).toContain('2 / 4');
    await view.click(/距離/);
    expect(textOf(view.getAllByRole('cell')[0])).toBe('千代田区');
    await view.fill(view.getByRole('textbox'), '<b>横浜');
    expect(view.text()).toContain(
      '「<b>横浜」に一致するデータはありません',
    );
  });
});
