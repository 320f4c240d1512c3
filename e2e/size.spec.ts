import { CHAPTERS } from '../src/app/course/chapters';
import { expect, test } from './fixtures';
import { CHAPTER_BUDGET_BYTES, gzippedBytesToShow } from './size';

for (const chapter of CHAPTERS) {
  test(`/${chapter} costs at most 200 kB gzipped`, async ({ page }) => {
    expect(await gzippedBytesToShow(page, `/${chapter}`)).toBeLessThanOrEqual(CHAPTER_BUDGET_BYTES);
  });
}
