import { defineConfig } from '@playwright/test';
import { PORT, SITE } from './fixtures';

// Playwright is only the runner here: it cannot drive the system's own Firefox and WebKit.
export default defineConfig({
  outputDir: '../test-results/engines',
  forbidOnly: !!process.env['CI'],
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 30_000 },
  reporter: [['dot'], ['junit', { outputFile: '../reports/engines.xml' }]],
  projects: [
    { name: 'firefox', use: { browserName: 'firefox' } },
    { name: 'webkit', use: { browserName: 'webkit' } },
  ],
  webServer: { command: `node server/kata.js --port ${PORT}`, cwd: '..', url: SITE },
});
