module.exports = async (config) => {
  const { findBrowser } = await import('./tools/find-browser.js');
  const { QUIET_FLAGS } = await import('./tools/test-flags.js');
  process.env.CHROME_BIN = await findBrowser();
  // Chromium refuses to start its sandbox as root.
  const sandboxFlags = process.getuid?.() === 0 ? ['--no-sandbox'] : [];

  config.set({
    frameworks: ['jasmine'],
    plugins: ['karma-jasmine', 'karma-chrome-launcher', 'karma-junit-reporter'].map((name) =>
      require(name),
    ),
    reporters: ['dots', 'junit'],
    junitReporter: {
      outputDir: `${__dirname}/reports`,
      outputFile: 'unit.xml',
      useBrowserName: false,
    },
    client: { jasmine: { failSpecWithNoExpectations: true, timeoutInterval: 30_000 } },
    hostname: '127.0.0.1',
    listenAddress: '127.0.0.1',
    browsers: ['Headless'],
    browserNoActivityTimeout: 120_000,
    customLaunchers: {
      Headless: { base: 'ChromeHeadless', flags: [...QUIET_FLAGS, ...sandboxFlags] },
    },
  });
};
