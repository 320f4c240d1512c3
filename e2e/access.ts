import { AxeBuilder } from '@axe-core/playwright';
import { expect, Page } from '@playwright/test';

export interface Look {
  readonly width: number;
  readonly theme: 'light' | 'dark';
}

const DESKTOP_AND_PHONE: readonly Look[] = [
  { width: 1280, theme: 'light' },
  { width: 360, theme: 'dark' },
];

/** No WCAG 2.2 AA violation and no sideways scroll. */
export async function expectAccessible(page: Page, looks = DESKTOP_AND_PHONE) {
  for (const { width, theme: colorScheme } of looks) {
    await page.emulateMedia({ colorScheme });
    await expectToFit(page, width);
    const { violations } = await new AxeBuilder({ page })
      // The default mode opens a second page for every run, to reach frames. Kata's only hold readers' programs.
      .setLegacyMode()
      .options({ resultTypes: ['violations'], iframes: false })
      .withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'])
      .analyze();
    expect(
      violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
      `${colorScheme}, ${width} px`,
    ).toEqual([]);
  }
}

export async function expectToFit(page: Page, width: number) {
  await page.setViewportSize({ width, height: 800 });
  const pageWidth = await page.evaluate(() => document.documentElement.scrollWidth);
  expect(pageWidth).toBeLessThanOrEqual(width);
}
