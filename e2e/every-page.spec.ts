import { readFileSync } from 'node:fs';
import { Page, test as withoutApp } from '@playwright/test';
import { Language } from '../src/app/core/i18n/language';
import { CHAPTERS } from '../src/app/course/chapters';
import { LESSONS, lessonsOf } from '../src/app/course/lessons';
import { WORKSHOP_PAGES } from '../src/app/course/workshop-pages';
import { expectAccessible, expectToFit, Look } from './access';
import { AUDIT_ALL } from './course';
import { editorIn } from './editor';
import { expect, switchLanguage, test } from './fixtures';

const PATHS = [
  '/',
  ...CHAPTERS.map((id) => `/${id}`),
  ...WORKSHOP_PAGES.map(({ path }) => path),
  '/errors/2322',
  '/errors/NG8002',
  '/errors/2999',
  '/nowhere',
];

/** Lessons share their templates, and axe is slow. */
const AUDITED_LESSONS = (
  AUDIT_ALL ? LESSONS : CHAPTERS.flatMap((chapter) => lessonsOf(chapter).slice(0, 1))
).map(({ path }) => `/${path}`);

/** Between the two languages, the first of each pair covers both widths and both themes. */
const LOOKS: Record<Language, [Look, Look]> = {
  en: [
    { width: 1280, theme: 'light' },
    { width: 360, theme: 'dark' },
  ],
  ja: [
    { width: 360, theme: 'dark' },
    { width: 1280, theme: 'light' },
  ],
};

function textsOf(language: string) {
  const leaves = (tree: unknown, path: string[]): [string, string][] =>
    typeof tree === 'string'
      ? [[path.join('.'), tree]]
      : Object.entries(tree as object).flatMap(([key, value]) => leaves(value, [...path, key]));
  return new Map(leaves(JSON.parse(readFileSync(`src/assets/i18n/${language}.json`, 'utf8')), []));
}

const [en, ja] = [textsOf('en'), textsOf('ja')];
const japanese = new Set([...ja.values(), 'Angular']);
const ENGLISH_ONLY = new Set([...en.values()].filter((text) => !japanese.has(text)));
const isKey = (text: string) => text === '…' || (text.includes('.') && en.has(text));
const isEnglish = (text: string) =>
  ENGLISH_ONLY.has(text) || (/\b[a-z]+ [a-z]+ [a-z]+\b/.test(text) && !/[ぁ-龠]/.test(text));

/** Every text and label that is not code, and is not marked as being in another language. */
const wordsOn = (page: Page) =>
  page.evaluate(() =>
    [...document.body.querySelectorAll('*')]
      .filter(
        (element) =>
          !element.closest(
            'code, .code, samp, pre, textarea, noscript, [hidden], .cm-editor, body [lang]',
          ),
      )
      .flatMap((element) => [
        ...[...element.childNodes].flatMap((node) => (node instanceof Text ? node.data : [])),
        ...['aria-label', 'placeholder', 'title', 'alt'].map(
          (name) => element.getAttribute(name) ?? '',
        ),
      ])
      .map((text) => text.trim()),
  );

function complaintsOf(page: Page) {
  const complaints: string[] = [];
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type()) && !message.text().includes('by Playwright'))
      complaints.push(message.text());
  });
  return complaints;
}

async function expectReadable(page: Page, language: Language) {
  await expect(page.locator('main')).toHaveCount(1);
  await expect(page).toHaveTitle(`${await page.locator('h1').innerText()} · Kata`);
  const words = await wordsOn(page);
  expect(words.filter(isKey), 'raw keys').toEqual([]);
  const english = words.filter(isEnglish);
  expect(english.length > 0, english.join('\n')).toBe(language === 'en');
  await expectToFit(page, 360);
}

async function expectSound(page: Page, language: Language) {
  const [usual, other] = LOOKS[language];
  await expectAccessible(page, AUDIT_ALL ? [usual, other] : [usual]);
  await expectReadable(page, language);
}

for (const path of [...PATHS, ...AUDITED_LESSONS]) {
  test(`${path} is sound in both languages`, async ({ page }) => {
    const complaints = complaintsOf(page);
    await page.goto(`${path}?lang=en`, { waitUntil: 'networkidle' });
    if (AUDITED_LESSONS.includes(path)) await expect(editorIn(page)).toBeAttached();
    await expectSound(page, 'en');
    await switchLanguage(page, 'ja');
    await expectSound(page, 'ja');
    expect(complaints).toEqual([]);
  });
}

// The build has drawn every lesson with the app's own templates, so the app need not do so again.
withoutApp.describe('as prerendered', () => {
  withoutApp.use({ javaScriptEnabled: false, viewport: { width: 360, height: 800 } });

  for (const [language, prefix] of [
    ['en', ''],
    ['ja', '/ja'],
  ] as const) {
    withoutApp(
      `Next leads through every lesson in ${language}, and each is readable`,
      async ({ page }) => {
        withoutApp.setTimeout(LESSONS.length * 3000);
        let next = `${prefix}/${LESSONS[0]?.path}`;
        for (const { path, title } of LESSONS) {
          await withoutApp.step(path, async () => {
            await page.goto(next);
            await expect(page.locator('h1')).toHaveText(title[language]);
            await expectReadable(page, language);
            next = (await page.locator('a[rel=next]').getAttribute('href')) ?? '';
          });
        }
        expect(next).toBe(`${prefix}/myths`);
      },
    );
  }
});
