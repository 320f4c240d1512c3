import { readFileSync } from 'node:fs';
import { Page } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { TRIGGER } from '../src/app/features/animations/studio/export/angular-steps';
import { checked, editorIn, linkTo, setCode } from './editor';
import {
  ENDLESS_PROGRAMS,
  FINITE_PROGRAM,
  noteConsoleChanges,
  STOP_LIMIT_MS,
  timeToStop,
} from './endless-programs';
import { expect, switchLanguage } from './fixtures';
import { test } from './host';

const counter = (template: string) => `import { Component, signal } from '@angular/core';
@Component({ selector: 'app-root', template: \`${template}\` })
export class App { count = signal(0); }`;

const previewOf = (page: Page) => page.getByTestId('preview');
const frameOf = (page: Page) => previewOf(page).frameLocator('iframe');
const expectState = (page: Page, state: string) =>
  expect(previewOf(page)).toHaveAttribute('data-state', state, { timeout: 40_000 });

test('a component from a link waits for Run, then follows edits, the theme and the language', async ({
  page,
}) => {
  await page.goto(linkTo(counter('<button (click)="count.set(1)">Soba {{ count() }}</button>')));
  await expect(await checked(page)).toHaveCount(0);
  await expect(previewOf(page)).toContainText('Press Run');
  await expect(page.locator('iframe')).toHaveCount(0);

  await page.getByTestId('run').click();
  await expectState(page, 'ready');
  await frameOf(page).getByRole('button').click();
  await expect(frameOf(page).getByRole('button')).toHaveText('Soba 1');

  await setCode(page, counter('<app-dish />'));
  await expect(await checked(page)).toHaveAttribute('data-code', 'NG8001');
  await expectState(page, 'failed');
  await expect(previewOf(page)).toContainText('old preview');
  await expect(frameOf(page).getByRole('button')).toHaveText('Soba 1');

  await setCode(page, counter('<p>Udon</p>'));
  await expectState(page, 'ready');
  await expect(frameOf(page).locator('p')).toHaveText('Udon');
  await page.getByTestId('theme-toggle').click();
  await switchLanguage(page, 'ja');
  await expect(frameOf(page).locator('html[lang=ja]')).toHaveCSS('color-scheme', 'dark');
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
    await expectState(page, 'failed');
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

test('the sample runs and is downloaded, and the draft that it replaced comes back', async ({
  page,
}) => {
  await page.goto('/playground');
  await setCode(page, 'const mine = 1;');
  await page.getByTestId('angular-sample').click();
  await expectState(page, 'ready');
  await frameOf(page).getByRole('button').click();
  await expect(frameOf(page).locator('p')).toHaveText('¥1800');

  const download = page.waitForEvent('download');
  await page.getByTestId('download-project').click();
  const files = unzipSync(readFileSync(await (await download).path()));
  expect(strFromU8(files['kata-project/src/index.html'] ?? new Uint8Array())).toContain(
    '<app-order>',
  );

  await page.getByRole('button', { name: 'Undo: previous draft' }).click();
  await expect(editorIn(page)).toHaveText('const mine = 1;');
});

test('the studio’s Angular code opens in the playground, and plays', async ({ page }) => {
  await page.goto('/animations/studio');
  await page.getByTestId('studio-open').click();
  await expect(await checked(page)).toHaveCount(0);
  await page.getByTestId('run').click();
  await expectState(page, 'ready');
  await frameOf(page).getByRole('button', { name: 'Play' }).click();
  await expect(page.getByTestId('console')).toContainText(`done ${TRIGGER.toState}`);
});
