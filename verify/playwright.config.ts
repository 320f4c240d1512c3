import { defineConfig } from '@playwright/test';
import { findBrowser } from '../tools/find-browser.js';
import { NODE_FLAGS } from '../tools/test-flags.js';

// Once, before the workers start.
await findBrowser();

// The workers inherit these.
process.execArgv.push(...NODE_FLAGS);

// These tests read the repository's files, and need no build.
export default defineConfig({
  outputDir: '../test-results/verify',
  // A file stays in one worker unless it says otherwise, so that what its tests share is made once.
  fullyParallel: false,
  forbidOnly: !!process.env['CI'],
  // Each must load and warm a compiler of its own. `npm test` fills their waits with the browser tests.
  workers: 2,
  // Transpiling Angular's compiler would take each worker several seconds.
  build: { external: ['**/generated/compiler/*'] },
  timeout: 120_000,
  reporter: [['dot'], ['junit', { outputFile: '../reports/verify.xml' }]],
});
