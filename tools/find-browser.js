import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { Launcher } from 'chrome-launcher';

/** Keeps a test browser from calling home. */
export const QUIET_FLAGS = ['--disable-background-networking', '--disable-component-update'];

const INSTALL_ADVICE = `The tests need Chrome or Chromium, and none that starts was found.
  Debian:   sudo apt-get install chromium
  macOS:    brew install --cask google-chrome
  Windows:  winget install Google.Chrome
  Any:      npx playwright install --with-deps chromium, then set CHROME_BIN to its path`;

/**
 * The browser to test in: CHROME_BIN, else an installed Chrome, else the one shipped through npm.
 * @returns {Promise<string>}
 */
export async function findBrowser() {
  const chosen = process.env['CHROME_BIN'];
  if (chosen && !existsSync(chosen)) {
    throw new Error(`CHROME_BIN is set to ${chosen}, but there is no such file.`);
  }
  const browser = chosen || installedBrowser() || (await packagedBrowser());
  if (!browser) throw new Error(INSTALL_ADVICE);
  return browser;
}

/** @returns {string | undefined} */
function installedBrowser() {
  try {
    return Launcher.getFirstInstallation();
  } catch {
    // On Linux, chrome-launcher throws when it finds nothing.
    return undefined;
  }
}

/** @returns {Promise<string | undefined>} */
async function packagedBrowser() {
  if (process.platform !== 'linux' || process.arch !== 'x64') return undefined;
  // A machine with no browser usually lacks NSS and fonts too. The package carries both,
  // but sets them up only when it believes that it is on AWS Lambda.
  process.env['AWS_LAMBDA_JS_RUNTIME'] ??= 'nodejs20.x';
  const { default: chromium } = await import('@sparticuz/chromium');
  const browser = await chromium.executablePath();
  return spawnSync(browser, ['--version']).status === 0 ? browser : undefined;
}
