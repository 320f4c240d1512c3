import { TestBed } from '@angular/core/testing';
import { render, textOf } from '../../../testing/render';
import { COMPILER_WORKER } from '../../compiler/compiler';
import { Grade } from '../grading/grade';
import { Grader } from '../grading/grader';
import { Progress } from '../progress/progress';
import { Exercise } from './exercise';

const PATH = 'sample/lesson';
const PASS: Grade = { passed: true, objections: [], advice: [], failures: [], output: [] };

async function open(path = PATH, starter = 'let starter;') {
  let answer: (grade: Grade) => void;
  const view = await render(Exercise, {
    inputs: {
      path,
      files: { 'starter.ts': starter, 'solution.ts': 'let solution;', 'checks.ts': '' },
      text: { blocks: [], task: 'A task.', hints: ['A nudge.', 'The way.'], why: 'A reason.' },
    },
    providers: [
      {
        provide: Grader,
        useValue: {
          warmUp: () => undefined,
          grade: () => new Promise((resolve) => (answer = resolve)),
        },
      },
      // The editor asks a compiler that never answers.
      {
        provide: COMPILER_WORKER,
        useValue: () => jasmine.createSpyObj<Worker>(['postMessage', 'terminate']),
      },
    ],
  });
  return {
    view,
    progress: TestBed.inject(Progress),
    press: (id: string) => view.act(() => view.getByTestId(`exercise-${id}`).click()),
    finishWith: (grade: Grade) => view.act(() => answer(grade)),
  };
}

describe('Exercise', () => {
  it('records a pass with the answer that earned it', async () => {
    const { progress, press, finishWith } = await open();
    await press('check');
    expect(progress.hasPassed(PATH)).toBeFalse();
    await finishWith(PASS);
    expect(progress.recordOf(PATH).passedWith).toBe('let starter;');
  });

  it('gives hints one at a time, and our reasons after a pass', async () => {
    const { view, press, finishWith } = await open();
    view.getByText('Hint 1 of 2').click();
    expect(view.getByText('A nudge.').checkVisibility()).toBeTrue();
    expect(view.getByText('The way.').checkVisibility()).toBeFalse();
    await press('check');
    await finishWith(PASS);
    await view.click('Compare with our solution');
    expect(textOf(view.getByTestId('solution-why'))).toContain('A reason.');
  });

  it('keeps the pass and the code of an exercise that was replaced', async () => {
    const { view, progress, press, finishWith } = await open('runtime/angular');
    const old = { draft: 'let old;', passedWith: 'let old;' };
    await view.act(() => progress.merge({ lessons: { 'runtime/angular': old } }));
    expect(progress.hasPassed('runtime/angular')).toBeTrue();
    expect(textOf(view.getByTestId('earlier-attempt'))).toContain('let old;');
    await press('check');
    await finishWith(PASS);
    expect(progress.recordOf('runtime/angular').passedWith).toBe('let starter;');
    expect(progress.earlierRecordOf('runtime/angular')).toEqual(jasmine.objectContaining(old));
  });

  it('starts a project’s step from the reader’s last one and any new files, or from ours', async () => {
    const step = 'projects/order-form-prices';
    const added = '// @filename: menu.json\n[]\n';
    const starter = `let ours;\n// @filename: tax.js\nlet tax;\n${added}`;
    const mine = 'let mine;\n// @filename: tax.ts\nlet myTax;\n';
    const { view, progress, press, finishWith } = await open(step, starter);
    await view.act(() => progress.pass('projects/order-form-model', mine));
    await press('check');
    await finishWith(PASS);
    expect(progress.recordOf(step).passedWith).toBe(`${mine}\n${added}`);
    await press('from-ours');
    expect(progress.recordOf(step).draft).toBe(starter);
  });

  it('drops the verdict on an answer that has since been edited', async () => {
    const { view, progress, press, finishWith } = await open();
    await press('check');
    await view.act(() => progress.saveDraft(PATH, 'let edited;'));
    await finishWith(PASS);
    expect(progress.hasPassed(PATH)).toBeFalse();
  });

  it('keeps the attempt when the solution is shown, and can undo a reset', async () => {
    const { view, progress, press } = await open();
    await view.act(() => progress.saveDraft(PATH, 'let mine;'));
    await press('solution');
    expect(textOf(view.getByTestId('solution'))).toContain('let solution;');
    expect(progress.recordOf(PATH).draft).toBe('let mine;');
    await press('reset');
    expect(progress.recordOf(PATH).draft).toBe('let starter;');
    await view.click(/previous draft/);
    expect(progress.recordOf(PATH).draft).toBe('let mine;');
  });
});
