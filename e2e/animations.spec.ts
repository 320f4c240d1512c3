import { Page } from '@playwright/test';
import { expect, test } from './fixtures';
import { testInApp, visit } from './running-app';

function logOf(page: Page, name: string) {
  const card = page.locator('kata-example-card', { has: page.getByTestId(`anim-${name}-play`) });
  return card.getByTestId('anim-event');
}

/** Presses Play and returns what the browser was asked to animate. */
function play(page: Page, name: string) {
  return page.getByTestId(`anim-${name}-target`).evaluate(async (target, name) => {
    const before = target.getAnimations();
    document.querySelector<HTMLElement>(`[data-testid=anim-${name}-play]`)?.click();
    for (;;) {
      await new Promise(requestAnimationFrame);
      const effect = target
        .getAnimations()
        .find((animation) => !before.includes(animation))?.effect;
      if (effect instanceof KeyframeEffect) {
        return { frames: effect.getKeyframes(), duration: effect.getTiming().duration };
      }
    }
  }, name);
}

test.beforeEach(async ({ page }) => {
  await visit(page, '/animations');
  await expect(page.getByTestId('anim-event')).toHaveCount(10);
});

test('on arrival nothing moves, and each log holds the void events', async ({ page }) => {
  await expect(logOf(page, 'states')).toContainText(['void → closed', 'void → closed']);
  await expect(page.locator('[data-testid=anim-event][data-total-time="0"]')).toHaveCount(10);
  expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
});

testInApp('states: the end style stays', async ({ page }) => {
  const { frames } = await play(page, 'states');
  expect(frames.map((frame) => frame['opacity'])).toEqual(['1', '0.5']);
  await expect(logOf(page, 'states').nth(3)).toContainText(/done.*closed → open.*600.*\d+ ms/);
  await expect(page.getByTestId('anim-states-target')).toHaveCSS('opacity', '0.5');
});

testInApp('keyframes are evenly spaced, and <=> does not reverse them', async ({ page }) => {
  const there = await play(page, 'keyframes');
  expect(there.frames.map(({ offset }) => offset)).toEqual([0, 0.25, 0.5, 0.75, 1]);
  await expect(logOf(page, 'keyframes')).toHaveCount(4);
  expect((await play(page, 'keyframes')).frames).toEqual(there.frames);
});

testInApp('an interrupted run is done early, with its full totalTime', async ({ page }) => {
  await play(page, 'keyframes');
  await play(page, 'keyframes');
  const done = logOf(page, 'keyframes').filter({ hasText: /done.*a → b/ });
  await expect(done).toHaveAttribute('data-total-time', '1600');
  expect(parseInt(await done.locator('td').last().innerText())).toBeLessThan(1600);
});

testInApp('offsets moves the same frames in time', async ({ page }) => {
  const even = await play(page, 'keyframes');
  const uneven = await play(page, 'offsets');
  expect(uneven.frames.map(({ offset }) => offset)).toEqual([0, 0.1, 0.2, 0.85, 1]);
  expect(uneven.frames.map((frame) => frame['transform'])).toEqual(
    even.frames.map((frame) => frame['transform']),
  );
});

testInApp('pulse lasts 1000 ms, or 490 ms when it ends at offset 0.7', async ({ page }) => {
  const full = await play(page, 'pulse');
  expect(full.duration).toBe(1000);
  expect(full.frames.map((frame) => Number(frame['opacity']))).toEqual([1, 0.15, 0.8, 0.15, 1, 1]);
  await page.getByLabel('End at offset 0.7').check();
  expect((await play(page, 'pulse')).duration).toBeCloseTo(490);
});

testInApp('the wildcard is the measured height', async ({ page }) => {
  const three = parseFloat(String((await play(page, 'wildcard')).frames[0]?.['height']));
  await expect(logOf(page, 'wildcard')).toHaveCount(4);
  await page.getByRole('slider').fill('5');
  const five = parseFloat(String((await play(page, 'wildcard')).frames.at(-1)?.['height']));
  expect(five / three).toBeCloseTo(5 / 3, 1);
});

testInApp('the CSS example has the same offsets, and reports its end', async ({ page }) => {
  const { frames } = await play(page, 'css');
  expect(frames.map(({ offset }) => offset)).toEqual([0, 0.1, 0.2, 0.85, 1]);
  await expect(page.getByText('animationend at 1.6 s')).toBeVisible();
});
