import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { Page } from '@playwright/test';
import { CHAPTERS } from '../src/app/course/chapters';
import { lessonsOf } from '../src/app/course/lessons';
import { findBrowser } from '../tools/find-browser.js';
import { QUIET_FLAGS, SHARED_PROCESS } from '../tools/test-flags.js';
import { DEMO_CHAPTERS } from './course';
import { checked, editorIn, setCode } from './editor';
import { expect, switchLanguage } from './fixtures';
import { watchHeadings } from './headings';
import { Host, renameScripts, replaceIn, test } from './host';

test.use({
  serviceWorkers: 'allow',
  // With V8's optimiser, because Angular's service worker hashes each file in JavaScript.
  launchOptions: { executablePath: await findBrowser(), args: [...QUIET_FLAGS, SHARED_PROCESS] },
});
test.describe.configure({ timeout: 180_000 });

function filesOf(group: string, site: string) {
  const { assetGroups } = JSON.parse(readFileSync(`${site}/ngsw.json`, 'utf8')) as {
    assetGroups: { name: string; urls: string[] }[];
  };
  return assetGroups.find(({ name }) => name === group)?.urls ?? [];
}

async function cached(page: Page, host: Host, group: string) {
  const absent = () =>
    page.evaluate(
      async (urls) => {
        const kept = new Set<string>();
        for (const name of await caches.keys())
          for (const { url } of await (await caches.open(name)).keys())
            kept.add(new URL(url).pathname);
        return urls.filter((url) => !kept.has(url)).length;
      },
      filesOf(group, host.directory),
    );
  expect(filesOf(group, host.directory)).not.toEqual([]);
  await expect.poll(absent, { timeout: 60_000 }).toBe(0);
}

test('after one visit, every chapter and its lessons work offline in both languages', async ({
  page,
  host,
}) => {
  await page.goto(host.url);
  await cached(page, host, 'app');
  await cached(page, host, 'lessons');
  expect(host.served.filter((path) => path.startsWith('/worker-'))).toEqual([]);
  expect(host.served.filter((path) => path.startsWith('/content/')).sort()).toEqual(
    readdirSync(`${host.directory}/content`)
      .filter((name) => /^all\..+\.json$/.test(name))
      .map((name) => `/content/${name}`)
      .sort(),
  );
  host.stop();

  const headings = await watchHeadings(page);
  await page.goto(`${host.url}ja/enums`);
  await expect.poll(() => [...headings]).toEqual(['列挙型']);
  const follow = (path = '') =>
    page.locator(`.frame > kata-navigation a[href$="/ja/${path}"]`).click();
  for (const chapter of CHAPTERS) {
    await follow(chapter);
    await expect(page).toHaveURL(`${host.url}ja/${chapter}`);
    await expect(page.getByTestId('demo')).toHaveCount(DEMO_CHAPTERS.includes(chapter) ? 1 : 0);
    // Every lesson comes from the same files, so one stands for its chapter.
    await follow(lessonsOf(chapter).at(-1)?.path);
    await expect(page.locator('article kata-prose').first()).toHaveText(/[ぁ-ん]/);
  }
  await switchLanguage(page, 'en');
  await page.reload();
  await expect(page.locator('article kata-prose').first()).toHaveText(/ (the|a) /);
  await expect(editorIn(page)).toBeAttached();
  await page.goto(`${host.url}ja/errors/2322`);
  await page.getByTestId('diagnostic-help').click();
  await expect(page.getByTestId('diagnostic-explanation')).toContainText(/[ぁ-ん].+TS2322/);
});

test('a reader whose worker kept index.html and single lesson files moves to this release', async ({
  page,
  host,
}) => {
  const current = host.directory;
  await host.deploy((directory) => {
    renameScripts(directory);
    copyFileSync(`${directory}/index.csr.html`, `${directory}/index.html`);
  }, 'e2e/released-ngsw-config.json');
  await page.goto(host.url);
  await cached(page, host, 'app');
  await page.goto(`${host.url}classes/accessors`);
  await expect(page.locator('script[src^="main-NEXT"]')).toBeAttached();
  await setCode(page, 'const mine = 1;');
  // A script that the deploy took away would bring the offer before the release is in.
  await cached(page, host, 'compiler');

  host.directory = current;
  await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
  const reload = page.getByRole('alert').getByRole('button', { name: 'Reload' });
  await expect(reload).toBeVisible({ timeout: 60_000 });
  await cached(page, host, 'compiler');
  host.stop();

  await page.reload();
  await expect(page.locator('script[src^="main-NEXT"]')).toHaveCount(0);
  await expect(editorIn(page)).toHaveText('const mine = 1;');
  await page.goto(`${host.url}ja/basics/annotations`);
  await expect(page.locator('article kata-prose').first()).toHaveText(/[ぁ-ん]/);
});

test('once used, the compiler and the preview work offline, in the next release too', async ({
  page,
  host,
}) => {
  await page.goto(`${host.url}playground`);
  await cached(page, host, 'app');
  await cached(page, host, 'compiler');
  expect(host.served.filter((path) => /\/(package|angular-compiler)-/.test(path))).toEqual([]);
  host.isDown = true;

  await page.goto(`${host.url}playground?lang=ja`);
  await setCode(page, 'const n: string = 1;\nconsole.log(n + 41);');
  await expect(await checked(page)).toContainText('割り当てることはできません');
  await page.getByTestId('run').click();
  await expect(page.getByTestId('console')).toContainText('42');

  // One package brings all the others.
  host.isDown = false;
  await setCode(page, "import { of } from 'rxjs';");
  await cached(page, host, 'packages');

  // The deploy arrives away from the editor.
  await page.goto(`${host.url}?lang=en`);
  await host.deploy(renameScripts);
  await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
  for (const group of ['compiler', 'packages']) await cached(page, host, group);
  host.stop();

  await page.goto(`${host.url}playground`);
  await expect(page.locator('script[src^="main-NEXT"]')).toBeAttached();
  await setCode(page, 'const n: string = 1;');
  await expect(await checked(page)).toHaveAttribute('data-code', '2322');
  await page.getByTestId('angular-sample').click();
  await expect(page.getByTestId('preview')).toHaveAttribute('data-state', 'ready', {
    timeout: 40_000,
  });
});

test('after a deploy, an open tab keeps working, offers a reload and keeps its draft', async ({
  page,
  host,
}) => {
  await page.goto(`${host.url}playground`);
  await setCode(page, 'const mine = 1;');
  await cached(page, host, 'app');
  await host.deploy(
    replaceIn('assets/i18n/en.json', '"title": "Playground"', '"title": "New playground"'),
  );
  await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));

  const reload = page.getByRole('alert').getByRole('button', { name: 'Reload' });
  await expect(reload).toBeVisible({ timeout: 60_000 });
  await expect(page.locator('h1')).toHaveText('Playground');
  await reload.click();
  await expect(page.locator('h1')).toHaveText('New playground');
  await expect(editorIn(page)).toHaveText('const mine = 1;');
});
