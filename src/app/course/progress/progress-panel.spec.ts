import { TestBed } from '@angular/core/testing';
import { render, textOf } from '../../../testing/render';
import { LESSONS } from '../lessons';
import { Progress } from './progress';
import { ProgressPanel } from './progress-panel';

const PATH = LESSONS[0]?.path ?? '';
const EXPORTED = JSON.stringify({ version: 1, data: { lessons: { [PATH]: { passedWith: '' } } } });

describe('ProgressPanel', () => {
  for (const [content, reason] of [
    [EXPORTED.slice(0, -5), 'damaged'],
    [EXPORTED.replace('"version":1', '"version":2'), 'newer version'],
  ] as const) {
    it(`changes nothing for a file that it refuses with "${reason}"`, async () => {
      const view = await render(ProgressPanel);
      await view.pick(view.getByTestId('progress-import'), new File([content], 'progress.json'));
      expect(textOf(await view.findByRole('alert'))).toContain(reason);
      expect(view.text()).toContain(`0 of ${LESSONS.length}`);
    });
  }

  for (const isGranted of [true, false]) {
    it(`asks for lasting storage at a first pass, and a warning ${isGranted ? 'goes if it is granted' : 'stands if it is refused'}`, async () => {
      spyOn(navigator.storage, 'persisted').and.resolveTo(false);
      const persist = spyOn(navigator.storage, 'persist').and.resolveTo(isGranted);
      const view = await render(ProgressPanel);
      expect(persist).not.toHaveBeenCalled();
      await view.act(() => TestBed.inject(Progress).pass(PATH, ''));
      expect(persist).toHaveBeenCalledTimes(1);
      expect(view.queryAllByTestId('progress-at-risk')).toHaveSize(isGranted ? 0 : 1);
    });
  }
});
