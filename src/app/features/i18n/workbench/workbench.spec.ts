import { fireEvent } from '@testing-library/dom';
import { render, textOf, View } from '../../../../testing/render';
import { Workbench } from './workbench';

const BASE = new File(['{"a":"A","b":"B"}'], 'en.json');
const TARGET = new File(['{"a":"甲"}'], 'ja.json');

describe('Workbench', () => {
  let view: View;
  const field = () => view.findByLabelText<HTMLTextAreaElement>('Translation of b');
  const pick = (...files: File[]) => view.pick(view.getByTestId('workbench-target'), ...files);
  const untilShown = (text: string) => view.findAllByText((own) => own.includes(text));

  beforeEach(async () => {
    view = await render(Workbench);
    await pick(TARGET, BASE);
    await untilShown('ja.json');
    await view.fill(await field(), '乙');
  });

  it('explains a refused file, and keeps the loaded work', async () => {
    const REFUSALS = [
      ['{\n  "a": "1"\n  "b": "2"\n}', 'Line 3, column 3: a comma is missing'],
      ['', 'it is empty'],
      ['[]', 'one JSON object'],
      [' '.repeat(10_000_001), 'over 10 MB'],
      ['{"a":'.repeat(60), 'more than 50 levels'],
    ] as const;
    for (const [content, reason] of REFUSALS) {
      await pick(new File([content], 'bad.json'));
      await untilShown(reason);
      expect(textOf(view.getByTestId('workbench-problem'))).toContain(reason);
    }
    expect((await field()).value).toBe('乙');
    await view.switchTo('ja');
    expect(textOf(view.getByTestId('workbench-problem'))).toContain('50 階層');
  });

  it('keeps edits for their file while a dropped one is open', async () => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['{}'], 'fr.json'));
    fireEvent(
      view.getByRole('heading', { level: 1 }),
      new DragEvent('drop', { dataTransfer, bubbles: true }),
    );
    await untilShown('fr.json');
    expect(view.getByTestId('workbench-summary').dataset['missing']).toBe('2');
    await pick(TARGET);
    expect(await view.findByDisplayValue('乙')).toBe(await field());
  });
});
