import { AxeBuilder } from '@axe-core/playwright';
import { expect, Page } from '@playwright/test';

type Theme = 'light' | 'dark';

/** No WCAG 2.2 AA violation and no sideways scroll: on a desktop in one theme, on a phone in the other. */
export async function expectAccessible(page: Page, themes: [Theme, Theme] = ['light', 'dark']) {
  for (const [index, colorScheme] of themes.entries()) {
    const width = index === 0 ? 1280 : 360;
    await page.emulateMedia({ colorScheme });
    await expectToFit(page, width);
    const { violations } = await new AxeBuilder({ page })
      // The default mode opens a second page for every run, to reach frames that Kata does not have.
      .setLegacyMode()
      .options({ resultTypes: ['violations'] })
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
