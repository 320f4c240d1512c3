import { gzipSync } from 'node:zlib';
import { expect, Page } from '@playwright/test';
import { waitForApp } from './fixtures';

export const LESSON_BUDGET_BYTES = 30_000;
export const CHAPTER_BUDGET_BYTES = 260_000;

/** Every file that a page asks for until its demo works. Each is fetched again, to be weighed. */
export async function gzippedBytesToRun(page: Page, chapterUrl: string) {
  const urls = new Set<string>();
  page.on('request', (request) => urls.add(request.url()));
  await page.goto(chapterUrl);
  await waitForApp(page);
  await expect(page.getByTestId('demo')).toBeVisible();
  const sizes = [...urls].map(
    async (url) => gzipSync(await (await page.request.get(url)).body()).length,
  );
  return (await Promise.all(sizes)).reduce((sum, size) => sum + size, 0);
}
