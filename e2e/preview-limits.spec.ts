import { findBrowser } from '../tools/find-browser.js';
import { QUIET_FLAGS } from '../tools/test-flags.js';
import { setCode } from './editor';
import {
  ENDLESS_PROGRAMS,
  FINITE_PROGRAM,
  noteConsoleChanges,
  STOP_LIMIT_MS,
  timeToStop,
} from './endless-programs';
import { expect } from './fixtures';
import { test } from './host';

// As in desktop Chrome, the frame has its own process. engines/ has frames that share the page's thread.
test.use({
  launchOptions: {
    executablePath: await findBrowser(),
    args: [...QUIET_FLAGS, '--site-per-process'],
  },
});

test('each endless program is stopped, and the next run works', async ({ page }) => {
  test.slow();
  await page.goto('/playground');
  await page.evaluate(noteConsoleChanges);
  const output = page.getByTestId('console');
  for (const [place, code] of Object.entries(ENDLESS_PROGRAMS)) {
    await setCode(page, code);
    await expect(output, place).toContainText('endless loop', { timeout: 40_000 });
    expect.soft(await page.evaluate(timeToStop), place).toBeLessThan(STOP_LIMIT_MS);
    await expect(page.getByTestId('preview')).toHaveAttribute('data-state', 'failed');
    await setCode(page, FINITE_PROGRAM);
    await expect(output.locator('pre')).toHaveText('Soba true');
  }
});

test('a preview reaches neither the page, nor storage, nor the app’s own server', async ({
  page,
  host,
}) => {
  await page.goto(`${host.url}playground`);
  const output = page.getByTestId('console');
  const url = `const url = '${host.url}probe';`;
  await setCode(
    page,
    `${url}
for (const reach of [
  () => parent.document,
  () => (parent.location.href = url),
  () => localStorage,
  () => indexedDB.open('a'),
  () => caches,
]) try { reach(); console.log('reached'); } catch (error) { console.log((error as Error).name); }
console.log(open(url));
const add = (tag: string, properties: object) =>
  document.body.appendChild(Object.assign(document.createElement(tag), properties));
const outcome = (target: EventTarget) =>
  new Promise((resolve) => ['load', 'error'].forEach((type) => target.addEventListener(type, () => resolve(type))));
add('a', { href: url }).click();
const request = new XMLHttpRequest();
request.open('GET', url);
request.send();
await outcome(request);
console.log(
  request.status,
  (await fetch(url)).status,
  await outcome(add('img', { src: url })),
  await outcome(add('link', { rel: 'stylesheet', href: url })),
  await outcome(add('script', { src: url })),
);`,
  );
  await expect(output.locator('pre')).toHaveText(
    [...Array<string>(5).fill('SecurityError'), 'null', '404 404 error error error'],
    { timeout: 40_000 },
  );

  for (const [way, code] of Object.entries({
    location: 'location.href = url;',
    form: "const form = document.createElement('form'); form.action = url; document.body.append(form); form.submit();",
  })) {
    await setCode(page, `${url} console.log('by ${way}'); setTimeout(() => { ${code} }, 300);`);
    await expect(output).toContainText(new RegExp(`by ${way}.*go to another`, 's'));
  }
  expect(host.served).not.toContain('/probe');
});
