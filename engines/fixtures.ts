import { expect, test as base } from '@playwright/test';
import { Driver } from './driver';
import { launchFirefox } from './firefox';
import { launchWebKit } from './webkit';

export const PORT = Number(process.env['KATA_ENGINES_PORT'] ?? 4392);
export const SITE = `http://127.0.0.1:${PORT}`;

/** Kata in a browser. Read with `expect.poll`, since nothing that reads waits. */
export class Site {
  constructor(readonly driver: Driver) {}

  /** Loads a path afresh, with nothing stored. */
  async open(path: string) {
    await this.driver.goto(`${SITE}/assets/icon.svg`);
    await this.driver.evaluate(() => localStorage.clear());
    await this.driver.goto(SITE + path);
    await this.waitFor('h1');
  }

  async waitFor(selector: string) {
    await expect.poll(() => this.texts(selector), selector).not.toEqual([]);
  }

  /** The text of everything that matches. */
  texts(selector: string) {
    return this.driver.evaluate(
      (selector) =>
        [...document.querySelectorAll(selector)].map(({ textContent }) => textContent.trim()),
      selector,
    );
  }

  /** A computed style of the first match. */
  async style(selector: string, property: string) {
    await this.waitFor(selector);
    return this.driver.evaluate(
      (selector, property) =>
        [...document.querySelectorAll(selector)].map((element) =>
          getComputedStyle(element).getPropertyValue(property),
        )[0],
      selector,
      property,
    );
  }

  async click(selector: string) {
    await this.waitFor(selector);
    await this.driver.evaluate(
      (selector) => document.querySelector<HTMLElement>(selector)?.click(),
      selector,
    );
  }

  /** Replaces the text of the page's editor. */
  async setCode(code: string) {
    await this.waitFor('.cm-content');
    await this.driver.evaluate((code) => {
      const editor = document.querySelector('.cm-content');
      editor?.dispatchEvent(new KeyboardEvent('keydown', { key: 'a', ctrlKey: true }));
      // Firefox ignores the data given to a ClipboardEvent's constructor.
      editor?.dispatchEvent(
        Object.assign(new Event('paste'), { clipboardData: { getData: () => code } }),
      );
    }, code);
  }
}

/** Each test runs once in each engine, and an engine's tests share its browser. */
export const test = base.extend<object, { site: Site }>({
  site: [
    async ({ browserName }, use, { parallelIndex }) => {
      const driver = await (browserName === 'firefox'
        ? launchFirefox()
        : launchWebKit(PORT + 1 + parallelIndex));
      await use(new Site(driver));
      await driver.close();
    },
    { scope: 'worker' },
  ],
});

export { expect };
