import { expect, test } from '@playwright/test';
import { codeName } from '../src/app/compiler/analysis';
import { filesOf, Program } from '../src/app/compiler/program';
import { locate } from '../src/app/ui/code/locate';
import { executeInPage } from './support/sandbox';
import { loadDemos } from './support/load-demos';
import { compile, read } from './support/node-compiler';
import { Trial, TRIALS } from './support/suggestions';

const { demos, DemoProgram } = await loadDemos();

function errorsOf(program: Program) {
  const files = filesOf(program);
  return compile(program)
    .analyse()
    .diagnostics.map(({ from, code, message }) => {
      const file = files.findLast(({ offset }) => offset <= from);
      return { id: `${file?.path.replace(/.*\//, '')} ${codeName(code)}`, message };
    });
}

async function run(program: Program) {
  expect(errorsOf(program)).toEqual([]);
  return executeInPage(compile(program).bundle());
}

async function attempt(trial: Trial, source: InstanceType<typeof DemoProgram>, before: string) {
  const program = source.of(before.replace(...trial.edit));
  expect(program.code).not.toBe(before);
  if (trial.errors) {
    const found = errorsOf(program);
    expect
      .soft(
        found.map(({ id }) => id),
        found[0]?.message,
      )
      .toEqual(trial.errors);
  } else {
    const { lines, frame } = await run(program);
    expect(lines.map(({ text }) => text).join('\n')).toMatch(trial.throws ?? /^$/);
    await trial.shows?.(frame);
  }
  if (trial.next) await attempt(trial.next, source, program.code);
}

test('each demo has an id of its own, and every trial is for a suggestion', () => {
  expect(new Set(demos.map(({ id }) => id)).size).toBe(demos.length);
  expect(demos.flatMap(({ suggestions }) => suggestions).sort()).toEqual(
    Object.keys(TRIALS).sort(),
  );
});

for (const demo of demos) {
  test(`${demo.id} runs from its own files, and each suggestion does what it says`, async () => {
    const source = new DemoProgram(demo, (await demo.support?.())?.default);
    for (const { name, code, notes = [] } of demo.tour) {
      expect(code).toBe(read(`src${source.pathOf(name)}`));
      for (const { anchor } of notes) expect(locate(code, anchor), anchor).toBeDefined();
    }

    const { frame, lines, text } = await run(source.of(source.original));
    expect(lines).toEqual([]);
    expect(text).toMatch(/[a-z]{3}/);
    await frame.locator('html').evaluate((page: HTMLElement) => (page.lang = 'ja'));
    await expect(frame.locator('body')).toContainText(/[ぁ-ヶ一-龠]/);
    await expect(frame.locator('body')).not.toContainText(/(?<!\{)…/);

    expect([2, 3]).toContain(demo.suggestions.length);
    for (const key of demo.suggestions) {
      const trial = TRIALS[key];
      if (trial) await test.step(key, () => attempt(trial, source, source.original));
    }
  });
}
