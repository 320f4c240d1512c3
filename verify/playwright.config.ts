import { defineConfig } from '@playwright/test';

// These tests read the repository's files. They use Playwright's runner, but no browser.
export default defineConfig({
  outputDir: '../test-results/verify',
  fullyParallel: true,
  forbidOnly: !!process.env['CI'],
  workers: 2,
  timeout: 120_000,
  reporter: [['dot'], ['junit', { outputFile: '../reports/verify.xml' }]],
});
