import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { Launcher } from 'chrome-launcher';

const SYSTEM_FONTS = '/etc/fonts';

const INSTALL_ADVICE = `The tests need Chrome or Chromium, and none that starts was found.
  Debian:   sudo apt-get install chromium
  macOS:    brew install --cask google-chrome
  Windows:  winget install Google.Chrome
  Any:      npx playwright install --with-deps chromium, then set CHROME_BIN to its path`;

/**
 * The browser to test in: CHROME_BIN, else the one shipped through npm, else an installed Chrome.
 * The shipped one is the same everywhere, and opens a page in a tenth of the time.
 * @returns {Promise<string>}
 */
export const findBrowser = () => firstOf([packagedBrowser, installedBrowser]);

/**
 * The browser to measure in: CHROME_BIN, else a whole Chrome, as readers have.
 * @returns {Promise<string>}
 */
export const findReadersBrowser = () => firstOf([installedBrowser, packagedBrowser]);

/** @param {(() => string | undefined | Promise<string | undefined>)[]} sources */
async function firstOf(sources) {
  const chosen = process.env['CHROME_BIN'];
  if (chosen && !existsSync(chosen)) {
    throw new Error(`CHROME_BIN is set to ${chosen}, but there is no such file.`);
  }
  for (const source of [() => chosen, ...sources]) {
    const browser = await source();
    // Processes that this one starts then find it at once, and do not race to unpack it.
    if (browser) return (process.env['CHROME_BIN'] = browser);
  }
  throw new Error(INSTALL_ADVICE);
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
  // The package has no Japanese font, so the machine's own come first.
  if (existsSync(`${SYSTEM_FONTS}/fonts.conf`)) process.env['FONTCONFIG_PATH'] ??= SYSTEM_FONTS;
  const { default: chromium } = await import('@sparticuz/chromium');
  const browser = await chromium.executablePath();
  return spawnSync(browser, ['--version']).status === 0 ? browser : undefined;
}
