import { defineConfig } from '@playwright/test';

// The compiler makes much short-lived garbage. The workers inherit this.
process.env['NODE_OPTIONS'] = `${process.env['NODE_OPTIONS'] ?? ''} --max-semi-space-size=64`;

// These tests read the repository's files, and need no build.
export default defineConfig({
  outputDir: '../test-results/verify',
  fullyParallel: true,
  forbidOnly: !!process.env['CI'],
  // One more than two cores, because each waits for the programs that it runs.
  workers: 3,
  timeout: 120_000,
  reporter: [['dot'], ['junit', { outputFile: '../reports/verify.xml' }]],
});
