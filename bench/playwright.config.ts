import { defineConfig } from '@playwright/test';
import { findReadersBrowser, QUIET_FLAGS } from '../tools/find-browser.js';

export default defineConfig({
  testMatch: '*.bench.ts',
  outputDir: '../test-results/bench',
  workers: 1,
  timeout: 600_000,
  reporter: 'list',
  use: {
    locale: 'en-US',
    launchOptions: { executablePath: await findReadersBrowser(), args: QUIET_FLAGS },
  },
});
