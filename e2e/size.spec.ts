import { gzipSync } from 'node:zlib';
import { CHAPTERS } from '../src/app/course/chapters';
import { expect, test } from './fixtures';

const BUDGET_BYTES = 200_000;

for (const chapter of CHAPTERS) {
  // Japanese is the heavier language file.
  test(`/${chapter} costs at most 200 kB gzipped`, async ({ page }) => {
    const bodies: Promise<Buffer>[] = [];
    page.on('response', (response) => bodies.push(response.body()));
    await page.goto(`/${chapter}?lang=ja`, { waitUntil: 'networkidle' });
    await expect(page.getByTestId('demo')).toBeVisible();

    const sizes = (await Promise.all(bodies)).map((body) => gzipSync(body).length);
    const total = sizes.reduce((sum, size) => sum + size);
    test.info().annotations.push({ type: 'gzipped bytes', description: String(total) });
    expect(total).toBeLessThanOrEqual(BUDGET_BYTES);
  });
}
