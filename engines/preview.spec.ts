import { linkTo } from '../e2e/editor';
import {
  ENDLESS_PROGRAMS,
  FINITE_PROGRAM,
  noteConsoleChanges,
  STOP_LIMIT_MS,
  timeToStop,
} from '../e2e/endless-programs';
import { expect, Site, test } from './fixtures';

const CONSOLE = '[data-testid=console]';

async function open(site: Site) {
  await site.open(linkTo(FINITE_PROGRAM));
  await site.waitFor('[data-testid=diagnostics][data-state=ready]');
  await site.click('[data-testid=run]');
  await expectFinished(site);
}

async function expectFinished(site: Site) {
  await expect.poll(() => site.texts(`${CONSOLE} pre`)).toEqual(['Soba true']);
  await site.waitFor('[data-testid=preview][data-state=ready] iframe');
}

test('a component is previewed, each endless one is stopped, and the next run works', async ({
  site,
}) => {
  test.slow();
  await open(site);
  await site.driver.evaluate(noteConsoleChanges);
  for (const [place, code] of Object.entries(ENDLESS_PROGRAMS)) {
    await test.step(place, async () => {
      await site.setCode(code);
      await site.waitFor(`${CONSOLE}[data-state=stopped]`);
      expect.soft(await site.driver.evaluate(timeToStop), place).toBeLessThan(STOP_LIMIT_MS);
      await site.setCode(FINITE_PROGRAM);
      await expectFinished(site);
    });
  }
});

test('a preview cannot go to one of the app’s own addresses', async ({ site }) => {
  await open(site);
  const address = await site.driver.evaluate(() => {
    addEventListener('securitypolicyviolation', ({ effectiveDirective }) => {
      document.body.dataset['refusedBy'] = effectiveDirective;
    });
    return new URL('assets/icon.svg', document.baseURI).href;
  });
  await site.setCode(`location.href = '${address}';`);
  await site.waitFor('body[data-refused-by=frame-src]');
});
