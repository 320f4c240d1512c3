import { Page } from '@playwright/test';

/** Every main heading that is on screen in any frame drawn from now on, across page loads. */
export async function watchHeadings(page: Page) {
  const headings = new Set<string>();
  page.on('console', (message) => message.type() === 'debug' && headings.add(message.text()));
  await page.addInitScript(() => {
    let last = '';
    const look = () => {
      const heading = document.querySelector('h1');
      if (heading?.checkVisibility() && heading.innerText !== last)
        console.debug((last = heading.innerText));
      requestAnimationFrame(look);
    };
    look();
  });
  return headings;
}
