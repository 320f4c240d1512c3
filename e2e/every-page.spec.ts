import { readFileSync } from 'node:fs';
import { Page } from '@playwright/test';
import { CHAPTERS } from '../src/app/course/chapters';
import { LESSONS, lessonsOf } from '../src/app/course/lessons';
import { WORKSHOP_PAGES } from '../src/app/course/workshop-pages';
import { expectAccessible, expectToFit } from './access';
import { editorIn } from './editor';
import { expect, switchLanguage, test } from './fixtures';

/** Lessons share their templates, and axe is slow: by default it sees the first of each chapter. */
const AUDIT_ALL = !!process.env['KATA_AUDIT_ALL'];
const PATHS = [
  '/',
  ...CHAPTERS.map((id) => `/${id}`),
  ...LESSONS.map(({ path }) => `/${path}`),
  ...WORKSHOP_PAGES.map(({ path }) => path),
  '/nowhere',
];

function textsOf(language: string) {
  const leaves = (tree: unknown, path: string[]): [string, string][] =>
    typeof tree === 'string'
      ? [[path.join('.'), tree]]
      : Object.entries(tree as object).flatMap(([key, value]) => leaves(value, [...path, key]));
  return new Map(leaves(JSON.parse(readFileSync(`src/assets/i18n/${language}.json`, 'utf8')), []));
}

const [en, ja] = [textsOf('en'), textsOf('ja')];
const japanese = new Set(ja.values());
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
          !element.closest('code, pre, textarea, noscript, [hidden], .cm-editor, body [lang]'),
      )
      .flatMap((element) => [
        ...[...element.childNodes].flatMap((node) => (node instanceof Text ? node.data : [])),
        ...['aria-label', 'placeholder', 'title', 'alt'].map(
          (name) => element.getAttribute(name) ?? '',
        ),
      ])
      .map((text) => text.trim()),
  );

for (const path of PATHS) {
  test(`${path} is sound in both languages`, async ({ page }) => {
    const complaints: string[] = [];
    page.on('console', (message) => {
      if (
        ['error', 'warning'].includes(message.type()) &&
        !message.text().includes('by Playwright')
      )
        complaints.push(message.text());
    });
    await page.goto(`${path}?lang=en`, { waitUntil: 'networkidle' });
    const lesson = LESSONS.find((lesson) => `/${lesson.path}` === path);
    if (lesson) await expect(editorIn(page)).toBeAttached();
    const isAudited = AUDIT_ALL || !lesson || lesson === lessonsOf(lesson.chapter)[0];

    for (const language of ['en', 'ja']) {
      if (language === 'ja') await switchLanguage(page, language);
      await expect(page.locator('main')).toHaveCount(1);
      await expect(page).toHaveTitle(`${await page.locator('h1').innerText()} · Kata`);
      const words = await wordsOn(page);
      expect(words.filter(isKey), 'raw keys').toEqual([]);
      expect(words.filter(isEnglish).length > 0, words.filter(isEnglish).join('\n')).toBe(
        language === 'en',
      );
      if (isAudited)
        await expectAccessible(page, language === 'en' ? ['light', 'dark'] : ['dark', 'light']);
      else await expectToFit(page, 360);
    }
    expect(complaints).toEqual([]);
  });
}
