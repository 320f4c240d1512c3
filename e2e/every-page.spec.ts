import { readFileSync } from 'node:fs';
import { Page } from '@playwright/test';
import { Language } from '../src/app/core/i18n/language';
import { CHAPTERS } from '../src/app/course/chapters';
import { lessonsOf } from '../src/app/course/lessons';
import { WORKSHOP_PAGES } from '../src/app/course/workshop-pages';
import { expectAccessible, expectToFit, Look } from './access';
import { AUDIT_ALL, lessonAfter } from './course';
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

/** Axe is slow. Between the two languages, the first of each pair covers both widths and both themes. */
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

async function expectSound(page: Page, language: Language, isAudited = true) {
  await expect(page.locator('main')).toHaveCount(1);
  await expect(page).toHaveTitle(`${await page.locator('h1').innerText()} · Kata`);
  const words = await wordsOn(page);
  expect(words.filter(isKey), 'raw keys').toEqual([]);
  const english = words.filter(isEnglish);
  expect(english.length > 0, english.join('\n')).toBe(language === 'en');
  const [usual, other] = LOOKS[language];
  if (isAudited) await expectAccessible(page, AUDIT_ALL ? [usual, other] : [usual]);
  await expectToFit(page, 360);
}

for (const path of PATHS) {
  test(`${path} is sound in both languages`, async ({ page }) => {
    const complaints = complaintsOf(page);
    await page.goto(`${path}?lang=en`, { waitUntil: 'networkidle' });
    await expectSound(page, 'en');
    await switchLanguage(page, 'ja');
    await expectSound(page, 'ja');
    expect(complaints).toEqual([]);
  });
}

for (const chapter of CHAPTERS) {
  const lessons = lessonsOf(chapter);
  const [first] = lessons;
  if (!first) continue;

  test(`Next leads through ${chapter}, whose lessons are sound in both languages`, async ({
    page,
  }) => {
    test.slow();
    const complaints = complaintsOf(page);
    let language: Language = 'en';
    await page.goto(`/${first.path}`);
    for (const lesson of lessons) {
      await test.step(lesson.path, async () => {
        // Lessons share their templates, and axe is slow.
        const isAudited = AUDIT_ALL || lesson === first;
        await expect(page.locator('h1')).toHaveText(lesson.title[language]);
        await expect(editorIn(page)).toBeAttached();
        await expectSound(page, language, isAudited);
        // One switch for each lesson: the next starts in the language that this one ends in.
        language = language === 'en' ? 'ja' : 'en';
        await switchLanguage(page, language);
        await expectSound(page, language, isAudited);
        await page.locator('a[rel=next]').dispatchEvent('click');
        const prefix = language === 'ja' ? '/ja' : '';
        await expect(page).toHaveURL(`${prefix}/${lessonAfter(lesson)?.path ?? 'myths'}`);
      });
    }
    expect(complaints).toEqual([]);
  });
}
