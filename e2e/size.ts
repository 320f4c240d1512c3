import { readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, Page } from '@playwright/test';
import { waitForApp } from './fixtures';
import { BUILD } from './host';

export const LESSON_BUDGET_BYTES = 30_000;
export const CHAPTER_BUDGET_BYTES = 260_000;

function fileAt(url: string) {
  const path = resolve(BUILD + new URL(url).pathname);
  return statSync(path).isDirectory() ? join(path, 'index.html') : path;
}

/** Weighs every file of the build that a page asks for until its demo works. */
export async function gzippedBytesToRun(page: Page, chapterUrl: string) {
  const urls: string[] = [];
  page.on('request', (request) => urls.push(request.url()));
  await page.goto(chapterUrl);
  await waitForApp(page);
  await expect(page.getByTestId('demo')).toBeVisible();
  const files = [...new Set(urls.map(fileAt))];
  return files.reduce((sum, file) => sum + gzipSync(readFileSync(file)).length, 0);
}
