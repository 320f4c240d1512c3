import { gzipSync } from 'node:zlib';
import { expect, Page } from '@playwright/test';

export const CHAPTER_BUDGET_BYTES = 200_000;

/** Every file that a chapter's page asks for, in Japanese, which is the heavier language file. */
export async function gzippedBytesToShow(page: Page, chapterUrl: string) {
  const bodies: Promise<Buffer>[] = [];
  page.on('response', (response) => bodies.push(response.body()));
  await page.goto(`${chapterUrl}?lang=ja`, { waitUntil: 'networkidle' });
  await expect(page.getByTestId('demo')).toBeVisible();
  return (await Promise.all(bodies)).reduce((sum, body) => sum + gzipSync(body).length, 0);
}
