import { Page } from '@playwright/test';
import { expectAccessible } from './access';
import { expect, readClipboard, switchLanguage, test } from './fixtures';
import { testInApp, visit } from './running-app';

const offsets = (page: Page) => page.getByTestId('studio-offset');
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const handle = (page: Page, number: number) =>
  page.getByRole('slider', { name: `Keyframe ${number}` });
const expectEditing = (page: Page, number: number) =>
  expect(page.getByRole('heading', { name: `Keyframe ${number}` })).toBeVisible();
const expectOffsets = (page: Page, values: string[]) =>
  expect
    .poll(() =>
      offsets(page).evaluateAll((all: HTMLInputElement[]) => all.map(({ value }) => value)),
    )
    .toEqual(values);
const expectEvents = (page: Page, events: string[]) =>
  expect
    .poll(() =>
      page
        .getByTestId('anim-event')
        .evaluateAll((rows) =>
          rows.map(({ dataset }) => [dataset['phase'], dataset['totalTime']].join(' ')),
        ),
    )
    .toEqual(events);
const shift = (page: Page) =>
  page
    .getByTestId('studio-target')
    .evaluate((target) => new DOMMatrix(getComputedStyle(target).transform).e);

test.beforeEach(({ page }) => visit(page, '/animations/studio'));

testInApp(
  '1000 ms ending at 0.7 lasts 1000 ms, on every run, and the page says why',
  async ({ page }) => {
    await offsets(page).last().fill('０．７');
    await expect(page.getByTestId('studio-closing')).toContainText('1000 ms to 490 ms');
    await expect(page.getByTestId('studio-code')).toContainText(/offset: 0\.7,.*offset: 1,/s);
    await expectEvents(page, []);

    await page.getByTestId('studio-play').click();
    await expectEvents(page, ['start 1000', 'done 1000']);
    await button(page, 'Replay').click();
    await expectEvents(page, ['start 1000', 'done 1000', 'start 1000', 'done 1000']);
    expect(await page.evaluate(() => document.getAnimations().length)).toBe(1);
  },
);

testInApp('a delayed run can be paused, scrubbed and resumed', async ({ page }) => {
  await page.getByTestId('studio-duration').fill('20000');
  await page.getByTestId('studio-delay').fill('200');
  await expect(page.getByTestId('studio-code')).toContainText('20000ms 200ms');
  await page.getByTestId('studio-play').click();
  await expect.poll(() => shift(page)).toBeGreaterThan(0);
  await button(page, 'Pause').click();
  expect(await shift(page)).toBeGreaterThan(0);

  await page.getByTestId('studio-scrubber').fill('0.4');
  await expect.poll(() => shift(page)).toBeCloseTo(80);
  await page.getByTestId('studio-scrubber').fill('0.98');
  await page.getByTestId('studio-play').click();
  await expectEvents(page, ['start 20200', 'done 20200']);
  await expect(page.getByTestId('studio-scrubber')).toHaveValue('1');
  await page.getByTestId('studio-scrubber').fill('0.4');
  await expect.poll(() => shift(page)).toBeCloseTo(80);
});

testInApp(
  'keyframes are dragged, keyed, added and removed, and each step can be undone',
  async ({ page }) => {
    const [from, end] = [await handle(page, 2).boundingBox(), await handle(page, 3).boundingBox()];
    if (!from || !end) throw new Error('The timeline is not on screen');
    await page.mouse.move(from.x + 14, from.y + 14);
    await page.mouse.down();
    await page.mouse.move((from.x + end.x) / 2 + 14, from.y + 14, { steps: 5 });
    await page.mouse.up();
    await expectOffsets(page, ['0', '0.7', '1']);
    await page.keyboard.press('PageDown');
    await expectOffsets(page, ['0', '0.6', '1']);
    await expect(page.getByTestId('studio-scrubber')).toHaveValue('0.6');
    await page.getByTestId('studio-add').click();
    await expectOffsets(page, ['0', '0.3', '0.6', '1']);
    await handle(page, 4).press('Delete');
    await expectOffsets(page, ['0', '0.3', '0.6']);
    await expect(handle(page, 3)).toBeFocused();

    for (let step = 0; step < 4; step++) await page.keyboard.press('ControlOrMeta+z');
    await expectOffsets(page, ['0', '0.4', '1']);
    await button(page, 'Redo').click();
    await expectOffsets(page, ['0', '0.7', '1']);
  },
);

testInApp(
  'rows take the order of their offsets once the reader has left them',
  async ({ page }) => {
    await offsets(page).first().fill('0.5');
    await expectOffsets(page, ['0.5', '0.4', '1']);
    await page.getByTestId('studio-x').focus();
    await expectOffsets(page, ['0.4', '0.5', '1']);
    await expect(page.getByTestId('studio-x')).toHaveValue('0');
  },
);

testInApp(
  'bad values are named at their fields, and the last valid design plays',
  async ({ page }) => {
    await offsets(page).last().fill('0.4');
    await expectEditing(page, 3);
    await page.getByTestId('studio-color').fill('bleu');
    await page.getByTestId('studio-duration').fill('60001');
    await page.getByTestId('studio-easing').fill('bouncy');
    const problems = page.getByTestId('studio-problem');
    await expect(problems).toHaveText([/Keyframe 2 already/, /colour/, /60 seconds/, /easing/]);
    await page.getByTestId('studio-play').click();
    await expectEvents(page, ['start 1000', 'done 1000']);
    await switchLanguage(page, 'ja');
    await expect(problems.first()).toHaveText('キーフレーム 2 と同じオフセットです。');
    await expectAccessible(page);

    await offsets(page).nth(1).fill('0.2');
    await expect(problems).toHaveCount(2);
    await expect(page.getByTestId('studio-code')).toContainText(/offset: 0\.2,.*offset: 0\.4,/s);
  },
);

test('the design is saved and shared, and neither a link nor a preset replaces it', async ({
  page,
}) => {
  const duration = page.getByTestId('studio-duration');
  await duration.fill('1234');
  await page.getByTestId('share').click();
  const link = await readClipboard(page);
  await duration.fill('777');
  await page.reload();
  await expect(duration).toHaveValue('777');

  await page.goto(link);
  await expect(duration).toHaveValue('1234');
  await page.goto('/animations');
  await page.getByRole('link', { name: 'Open in the studio' }).nth(1).click();
  await expectOffsets(page, ['0', '0.1', '0.2', '0.85', '1']);
  await button(page, 'Back to my draft').click();
  await expect(duration).toHaveValue('777');
});

test('a design that a preset replaced can be brought back after a reload', async ({ page }) => {
  await page.getByTestId('studio-duration').fill('777');
  await button(page, 'Offsets').click();
  await page.reload();
  await button(page, 'Undo: previous draft').click();
  await expect(page.getByTestId('studio-duration')).toHaveValue('777');
});

testInApp('the stage shows the keyframe that is being edited', async ({ page }) => {
  await offsets(page).nth(1).focus();
  await expectEditing(page, 2);
  await page.getByTestId('studio-x').fill('33');
  await expect.poll(() => shift(page)).toBeCloseTo(33);
});

testInApp('each form is copied as it is shown', async ({ page }) => {
  await page.getByRole('tab', { name: 'CSS' }).click();
  await expect(page.getByTestId('studio-code')).toContainText('@keyframes');
  await button(page, 'Copy').click();
  expect(await readClipboard(page)).toContain('animation: motion 1000ms ease-in-out 0ms forwards;');
});

testInApp('the stage says so while the element is out of view', async ({ page }) => {
  const note = page.getByText('the element is out of view');
  await page.getByTestId('studio-x').fill('1000');
  await expect(note).toBeVisible();
  await page.getByTestId('studio-x').fill('10');
  await expect(note).toBeHidden();
});
