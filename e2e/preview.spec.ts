import { Page } from '@playwright/test';
import { checked, linkTo, setCode } from './editor';
import { expect, switchLanguage, test } from './fixtures';

const counter = (template: string, body = '') => `import { Component, signal } from '@angular/core';
@Component({ selector: 'app-root', template: \`${template}\` })
export class App { count = signal(0); ${body} }`;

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

test('an endless loop in a handler is stopped, and the next run works', async ({ page }) => {
  await page.goto('/playground');
  await setCode(page, counter('<button (click)="spin()">Spin</button>', 'spin() { for (;;); }'));
  await expectState(page, 'ready');
  await frameOf(page)
    .getByRole('button')
    .evaluate((button: HTMLElement) => void setTimeout(() => button.click()));
  await expect(page.getByTestId('console')).toContainText('endless loop');
  await expectState(page, 'failed');
  await page.getByTestId('run').click();
  await expectState(page, 'ready');
});
