import { Locator, Page } from '@playwright/test';
import lzString from 'lz-string';
import { expect } from './fixtures';

export const linkTo = (code: string, query = '') =>
  `/playground${query}#code/${lzString.compressToEncodedURIComponent(code)}`;

export const editorIn = (scope: Page | Locator) => scope.getByTestId('editor').getByRole('textbox');

export async function setCode(page: Page, code: string) {
  await editorIn(page).focus();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(code);
}

/** For a test that only needs an editor's text. Starting the compiler takes longer than loading the page. */
export async function withoutCompiler(page: Page) {
  await page.addInitScript(() => {
    class Idle extends EventTarget {
      postMessage = () => undefined;
      terminate = () => undefined;
    }
    Object.assign(window, { Worker: Idle });
  });
}

export async function paste(page: Page, text: string) {
  await editorIn(page).evaluate((editor, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    editor.dispatchEvent(
      new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
    );
  }, text);
}

export async function checked(page: Page) {
  await expect(page.getByTestId('diagnostics')).toHaveAttribute('data-state', 'ready', {
    timeout: 30_000,
  });
  return page.getByTestId('diagnostic');
}
