import { defineConfig } from '@playwright/test';
import { findBrowser } from '../../tools/find-browser.js';

// Once, before the workers start.
await findBrowser();

// Too slow for `npm test`: every solution is graded some dozens of times.
export default defineConfig({
  testMatch: '*.mutation.ts',
  outputDir: '../../test-results/mutation',
  fullyParallel: true,
  workers: 2,
  // Transpiling Angular's compiler would take each worker several seconds.
  build: { external: ['**/generated/compiler/*'] },
  timeout: 600_000,
  reporter: 'list',
});
