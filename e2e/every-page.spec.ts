import { readFileSync } from 'node:fs';
import { Page } from '@playwright/test';
import { Language } from '../src/app/core/i18n/language';
import { CHAPTERS } from '../src/app/course/chapters';
import { isProjectStep, LESSONS } from '../src/app/course/lessons';
import { WORKSHOP_PAGES } from '../src/app/course/workshop-pages';
import { expectAccessible, expectToFit, Look } from './access';
import { AUDIT_ALL, DEMO_CHAPTERS } from './course';
import { editorIn } from './editor';
import { expect, switchLanguage, test } from './fixtures';
import { BUILD } from './host';
import { CHAPTER_BUDGET_BYTES, gzippedBytesToRun } from './size';

test.describe.configure({ mode: 'parallel' });

const PATHS = [
  '/',
  ...CHAPTERS.map((id) => `/${id}`),
  ...WORKSHOP_PAGES.map(({ path }) => path),
  '/errors/2322',
  '/errors/NG8002',
  '/errors/2999',
  '/nowhere',
];

const has = (file: string, pattern: RegExp) => (path: string) =>
  pattern.test(readFileSync(`src/content/${path}/${file}`, 'utf8'));

/** What makes one lesson's page differ from another's. */
const LESSON_KINDS: Record<string, (path: string) => boolean> = {
  figure: has('en.md', /^::figure/m),
  table: has('en.md', /^\|/m),
  'numbered list': has('en.md', /^1\. /m),
  'emitted code': has('examples.ts', /@emits/),
  'related place': has('examples.ts', /@related/),
  'error that is thrown': has('examples.ts', /@throws/),
  'drawn page': has('examples.ts', /@shows/),
  review: (path) => path.endsWith('/review'),
  'project step': isProjectStep,
};

function firstLessonWith([kind, matches]: [string, (path: string) => boolean]) {
  const lesson = LESSONS.find(({ path }) => matches(path));
  if (!lesson) throw new Error(`No lesson has a ${kind}`);
  return lesson;
}

/** Lessons share their templates, and axe is slow. */
const AUDITED_LESSONS = [
  ...new Set(AUDIT_ALL ? LESSONS : Object.entries(LESSON_KINDS).map(firstLessonWith)),
].map(({ path }) => `/${path}`);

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

/** Its words are every text and label that is not code, and is not marked as being in another language. */
const readPage = (page: Page) =>
  page.evaluate(() => ({
    title: document.title,
    headings: Array.from(document.querySelectorAll('h1'), ({ innerText }) => innerText),
    mainCount: document.querySelectorAll('main').length,
    next: document.querySelector('a[rel=next]')?.getAttribute('href'),
    words: [...document.body.querySelectorAll('*')]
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
      .map((text) => text.trim())
      .filter(Boolean),
  }));

function complaintsOf(page: Page) {
  const complaints: string[] = [];
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type()) && !message.text().includes('by Playwright'))
      complaints.push(message.text());
  });
  return complaints;
}

async function expectReadable(page: Page, language: Language) {
  await expectToFit(page, 360);
  const { title, headings, mainCount, words, next } = await readPage(page);
  const english = words.filter(isEnglish);
  expect({
    mainCount,
    titles: headings.map((heading) => `${heading} · Kata`),
    rawKeys: words.filter(isKey),
    english,
  }).toEqual({
    mainCount: 1,
    titles: [title],
    rawKeys: [],
    english: language === 'en' ? expect.arrayContaining([expect.any(String)]) : [],
  });
  return { heading: headings[0], next };
}

async function expectSound(page: Page, language: Language) {
  const [usual, other] = LOOKS[language];
  await expectAccessible(page, AUDIT_ALL ? [usual, other] : [usual]);
  // The title follows once a switch is drawn.
  await expect(page).toHaveTitle(`${await page.locator('h1').innerText()} · Kata`);
  await expectReadable(page, language);
}

for (const path of [...PATHS, ...AUDITED_LESSONS]) {
  const hasDemo = DEMO_CHAPTERS.includes(path.slice(1));
  test(`${path} is sound in both languages${hasDemo ? ', and within its budget' : ''}`, async ({
    page,
  }) => {
    const complaints = complaintsOf(page);
    // Japanese first, because it is the heavier language.
    if (hasDemo)
      expect(await gzippedBytesToRun(page, `/ja${path}`)).toBeLessThanOrEqual(CHAPTER_BUDGET_BYTES);
    else await page.goto(`/ja${path}`);
    await page.waitForLoadState('networkidle');
    if (AUDITED_LESSONS.includes(path)) await expect(editorIn(page)).toBeAttached();
    await expectSound(page, 'ja');
    await switchLanguage(page, 'en');
    await expectSound(page, 'en');
    expect(complaints).toEqual([]);
  });
}

// The build has drawn every lesson with the app's own templates, so the app need not do so again.
for (const [language, prefix] of [
  ['en', ''],
  ['ja', '/ja'],
] as const) {
  test(`Next leads through every lesson in ${language}, and each is readable`, async ({ page }) => {
    test.slow();
    // Laid out, but never painted.
    await page.setContent(`<!doctype html><html lang="${language}" style="opacity: 0">`);
    let next = `${prefix}/${LESSONS[0]?.path}`;
    for (const { path, title } of LESSONS) {
      await test.step(path, async () => {
        // Much quicker than a visit. A page holds its own styles, and no script runs.
        const html = readFileSync(`${BUILD}${next}/index.html`, 'utf8').replace(/<link .*?>/g, '');
        await page.evaluate((html) => void (document.documentElement.innerHTML = html), html);
        const read = await expectReadable(page, language);
        expect(read.heading).toBe(title[language]);
        next = read.next ?? '';
      });
    }
    expect(next).toBe(`${prefix}/myths`);
  });
}
