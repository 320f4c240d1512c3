import { readFileSync } from 'node:fs';
import { Page } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { TRIGGER } from '../src/app/features/animations/studio/export/angular-steps';
import { checked, editorIn, linkTo, setCode } from './editor';
import { expect, switchLanguage } from './fixtures';
import { testInApp, visit } from './running-app';

const counter = (template: string) => `import { Component, signal } from '@angular/core';
@Component({ selector: 'app-root', template: \`${template}\` })
export class App { count = signal(0); }`;

const previewOf = (page: Page) => page.getByTestId('preview');
const frameOf = (page: Page) => previewOf(page).frameLocator('iframe');
const expectState = (page: Page, state: string) =>
  expect(previewOf(page)).toHaveAttribute('data-state', state, { timeout: 40_000 });

testInApp(
  'a component from a link waits for Run, then follows edits, the theme and the language',
  async ({ page }) => {
    await visit(
      page,
      linkTo(counter('<button (click)="count.set(1)">Soba {{ count() }}</button>')),
    );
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
  },
);

testInApp(
  'the sample runs and is downloaded, and the draft that it replaced comes back',
  async ({ page }) => {
    await visit(page, '/playground');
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
  },
);

testInApp('the studio’s Angular code opens in the playground, and plays', async ({ page }) => {
  await visit(page, '/animations/studio');
  await page.getByTestId('studio-open').click();
  await expect(await checked(page)).toHaveCount(0);
  await page.getByTestId('run').click();
  await expectState(page, 'ready');
  await frameOf(page).getByRole('button', { name: 'Play' }).click();
  await expect(page.getByTestId('console')).toContainText(`done ${TRIGGER.toState}`);
});
