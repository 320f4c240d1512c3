import { defineConfig } from '@playwright/test';
import { findBrowser } from '../tools/find-browser.js';
import { NODE_FLAGS, TEST_FLAGS } from '../tools/test-flags.js';

const port = Number(process.env['KATA_E2E_PORT'] ?? 4391);
const baseURL = `http://127.0.0.1:${port}`;
const build = process.env['KATA_E2E_BUILT'] ? '' : 'node tools/ng.js build && ';

// The workers inherit these.
process.execArgv.push(...NODE_FLAGS);

export default defineConfig({
  outputDir: '../test-results/e2e',
  // A file stays in one worker, so that its browser, site and compiler start once.
  fullyParallel: false,
  forbidOnly: !!process.env['CI'],
  workers: 2,
  timeout: 60_000,
  expect: { timeout: 10_000 },
  reporter: [['dot'], ['junit', { outputFile: '../reports/e2e.xml' }]],
  use: {
    baseURL,
    actionTimeout: 10_000,
    locale: 'en-US',
    // Compressing each response would cost more than it saves on loopback.
    extraHTTPHeaders: { 'Accept-Encoding': 'identity' },
    // A service worker would answer in place of the routes that tests set up. Offline tests allow it.
    serviceWorkers: 'block',
    launchOptions: { executablePath: await findBrowser(), args: TEST_FLAGS },
  },
  webServer: {
    command: `${build}node server/kata.js --port ${port}`,
    cwd: '..',
    url: baseURL,
    timeout: 300_000,
  },
});
