import { defineConfig } from '@playwright/test';
import { findReadersBrowser } from '../tools/find-browser.js';
import { QUIET_FLAGS } from '../tools/test-flags.js';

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
