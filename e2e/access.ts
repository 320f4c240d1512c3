import { readFileSync } from 'node:fs';
import { expect, Page } from '@playwright/test';
import type Axe from 'axe-core';

declare const axe: typeof Axe;

export interface Look {
  readonly width: number;
  readonly theme: 'light' | 'dark';
}

const DESKTOP_AND_PHONE: readonly Look[] = [
  { width: 1280, theme: 'light' },
  { width: 360, theme: 'dark' },
];

async function violationsIn(page: Page) {
  if (!(await page.evaluate(() => 'axe' in window)))
    await page.evaluate(readFileSync('node_modules/axe-core/axe.min.js', 'utf8'));
  return page.evaluate(async () => {
    const { violations } = await axe.run({
      runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'],
      resultTypes: ['violations'],
      // Kata's frames hold only readers' programs.
      iframes: false,
    });
    return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  });
}

/** No WCAG 2.2 AA violation and no sideways scroll. */
export async function expectAccessible(page: Page, looks = DESKTOP_AND_PHONE) {
  for (const { width, theme: colorScheme } of looks) {
    await page.emulateMedia({ colorScheme });
    await expectToFit(page, width);
    expect(await violationsIn(page), `${colorScheme}, ${width} px`).toEqual([]);
  }
}

export async function expectToFit(page: Page, width: number) {
  if (page.viewportSize()?.width !== width) await page.setViewportSize({ width, height: 800 });
  const pageWidth = await page.evaluate(() => {
    // Otherwise the browser skips it while it is out of sight, and clips what does not fit.
    document
      .querySelector<HTMLElement>('kata-exercise')
      ?.style.setProperty('content-visibility', 'visible');
    return document.documentElement.scrollWidth;
  });
  expect(pageWidth).toBeLessThanOrEqual(width);
}
