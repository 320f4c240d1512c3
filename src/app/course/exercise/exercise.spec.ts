import { TestBed } from '@angular/core/testing';
import { render, textOf } from '../../../testing/render';
import { COMPILER_WORKER } from '../../compiler/compiler';
import { Grade } from '../grading/grade';
import { Grader } from '../grading/grader';
import { Progress } from '../progress/progress';
import { Exercise } from './exercise';

const PATH = 'sample/lesson';
const PASS: Grade = { passed: true, objections: [], advice: [], failures: [], output: [] };

async function open() {
  let answer: (grade: Grade) => void;
  const view = await render(Exercise, {
    inputs: {
      path: PATH,
      files: { 'starter.ts': 'let starter;', 'solution.ts': 'let solution;', 'checks.ts': '' },
      text: { blocks: [], task: 'A task.', hint: 'A hint.' },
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
