import { Page } from '@playwright/test';
import lzString from 'lz-string';
import { expect, test } from './fixtures';
import { freshPage, heapMegabytes, round } from './measure';

const FRAMES = 300;
const REPLAYS = 1000;
/** 60 a second, less the jitter of the display's clock. */
const MIN_FRAMES_PER_SECOND = 59;

const design = {
  duration: 2000,
  delay: 0,
  easing: 'ease-in-out',
  eases: 'step',
  keyframes: Array.from({ length: 20 }, (_, index) => ({
    offset: index / 20,
    x: index * 8,
    scale: 1 + (index % 2),
    rotate: index * 10,
    opacity: 1 - (index % 2) / 2,
    height: index % 2 ? '*' : 40,
    color: index % 2 ? 'teal' : '#34459b',
  })),
};
const LINK = `/animations/studio#design/${lzString.compressToEncodedURIComponent(JSON.stringify({ version: 1, data: design }))}`;

/** Frames a second while every frame brings a new value. */
async function frameRate(page: Page, action: 'scrub' | 'drag' | 'type') {
  const rate = await page.evaluate(
    async ([action, frames]) => {
      const find = (selector: string) => document.querySelector<HTMLInputElement>(selector);
      const enter = (id: string, value: number) => {
        const field = find(`[data-testid=${id}]`);
        if (!field) throw new Error(`No ${id}`);
        field.value = String(value);
        field.dispatchEvent(new Event('input'));
      };
      const left = find('.track')?.getBoundingClientRect().left ?? NaN;
      const start = await new Promise(requestAnimationFrame);
      let now = start;
      for (let frame = 1; frame <= frames; frame++) {
        const clientX = left + ((frame * 7) % 400);
        if (action === 'scrub') enter('studio-scrubber', (frame % 100) / 100);
        else if (action === 'type') enter('studio-x', frame);
        else find('.handle.selected')?.dispatchEvent(new PointerEvent('pointermove', { clientX }));
        now = await new Promise(requestAnimationFrame);
      }
      return (1000 * frames) / (now - start);
    },
    [action, FRAMES] as const,
  );
  return round(rate, 1);
}

test('editing and scrubbing with 20 keyframes', async ({ browser, kata }) => {
  // Otherwise the one-off caching of the course would share the processor with the measurement.
  const page = await freshPage(browser, {
    viewport: { width: 1280, height: 1200 },
    serviceWorkers: 'block',
  });
  await page.goto(kata.url + LINK, { waitUntil: 'networkidle' });
  // A draft is saved on every edit, which is more work than a visitor is.
  await page.getByRole('button', { name: 'Make this my draft' }).click();
  await page.waitForTimeout(1000);

  const scrub = await frameRate(page, 'scrub');
  const type = await frameRate(page, 'type');
  await expect(page.getByTestId('studio-code')).toContainText(`translate(${FRAMES}px`);
  await page.getByRole('slider', { name: 'Keyframe 11' }).hover();
  await page.mouse.down();
  const drag = await frameRate(page, 'drag');
  await expect(page.getByTestId('studio-offset').nth(10)).not.toHaveValue('0.5');
  await page.close();

  console.table({ 'frames a second': { scrub, type, drag } });
  expect(Math.min(scrub, type, drag)).toBeGreaterThanOrEqual(MIN_FRAMES_PER_SECOND);
});

test('1,000 replays leave no players behind', async ({ browser, kata }) => {
  const page = await freshPage(browser);
  await page.goto(kata.url + LINK, { waitUntil: 'networkidle' });
  // A player holds its Animation, so an Animation that is collected had no player left.
  const made = await page.evaluateHandle(() => {
    const made: WeakRef<Animation>[] = [];
    // eslint-disable-next-line @typescript-eslint/unbound-method -- applied to its element below
    const { animate } = Element.prototype;
    Element.prototype.animate = function (...args) {
      const animation = animate.apply(this, args);
      made.push(new WeakRef(animation));
      return animation;
    };
    return made;
  });
  const replay = (times: number) =>
    page.getByRole('button', { name: 'Replay' }).evaluate(async (button: HTMLElement, times) => {
      for (let run = 0; run < times; run++) {
        button.click();
        await new Promise(requestAnimationFrame);
      }
    }, times);

  await replay(100);
  const before = await heapMegabytes(browser, 'page');
  await replay(REPLAYS);
  const after = await heapMegabytes(browser, 'page');
  const counts = await made.evaluate((made) => ({
    made: made.length,
    alive: made.filter((animation) => animation.deref()).length,
  }));
  await page.close();

  console.table({ players: { ...counts, heapGrowthMB: round(after - before, 2) } });
  expect(counts).toEqual({ made: REPLAYS + 100, alive: 1 });
});
