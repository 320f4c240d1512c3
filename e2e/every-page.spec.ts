import { AxeBuilder } from '@axe-core/playwright';
import { CHAPTERS } from '../src/app/course/chapters';
import { WORKSHOP_PAGES } from '../src/app/shell/workshop-pages';
import { expect, test } from './fixtures';

const PATHS = [
  '/',
  ...CHAPTERS.map((id) => `/${id}`),
  ...WORKSHOP_PAGES.map(({ path }) => path),
  '/classes/accessors',
  '/nowhere',
];
const VIEWS = [
  { language: 'en', colorScheme: 'light', width: 1280 },
  { language: 'ja', colorScheme: 'dark', width: 360 },
] as const;

for (const path of PATHS) {
  for (const { language, colorScheme, width } of VIEWS) {
    test(`${path} is sound in ${language}, ${colorScheme}, ${width} px`, async ({ page }) => {
      const complaints: string[] = [];
      page.on('console', (message) => {
        if (['error', 'warning'].includes(message.type())) complaints.push(message.text());
      });
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height: 800 });
      await page.goto(`${path}?lang=${language}`, { waitUntil: 'networkidle' });

      await expect(page.locator('h1')).toHaveCount(1);
      await expect(page.locator('main')).toHaveCount(1);
      await expect(page).toHaveTitle(`${await page.locator('h1').innerText()} · Kata`);
      const { violations } = await new AxeBuilder({ page })
        .withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'])
        .analyze();
      expect(
        violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
      ).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
        width,
      );
      expect(complaints).toEqual([]);
    });
  }
}
