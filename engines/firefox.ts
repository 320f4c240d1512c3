import { launch } from 'puppeteer-core';
import { callOf, Driver } from './driver';

/** Keeps the browser from calling home. */
const QUIET_PREFERENCES = {
  'app.update.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'toolkit.telemetry.enabled': false,
};

/** Headless Firefox, over WebDriver BiDi. */
export async function launchFirefox(): Promise<Driver> {
  const browser = await launch({
    browser: 'firefox',
    executablePath: process.env['FIREFOX_BIN'] ?? '/usr/bin/firefox-esr',
    extraPrefsFirefox: QUIET_PREFERENCES,
  });
  const page = await browser.newPage();
  return {
    goto: async (url) => {
      await page.goto(url);
    },
    evaluate: (run, ...args) => page.evaluate(callOf(run, args)) as Promise<never>,
    clickAt: (x, y) => page.mouse.click(x, y),
    close: () => browser.close(),
  };
}
