import { existsSync, readFileSync, rmSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { CHAPTERS } from '../src/app/course/chapters';
import { EXPLAINED_ERRORS } from '../src/app/course/error-pages';
import { LESSONS } from '../src/app/course/lessons';
import { WORKSHOP_PAGES } from '../src/app/course/workshop-pages';
import { readPlace } from '../tools/site/place-site.js';
import { BUILD, placeCopy, SITE_URL, SUB_PATH } from './host';

const PAGES = [
  '',
  ...CHAPTERS.map((chapter) => `${chapter}/`),
  ...LESSONS.map(({ path }) => `${path}/`),
  ...EXPLAINED_ERRORS.map(({ id }) => `errors/${id}/`),
  ...WORKSHOP_PAGES.map(({ path }) => `${path.slice(1)}/`),
];
const ADDRESSES = PAGES.flatMap((page) => [page, `ja/${page}`]);

const read = (site: string, address: string) =>
  readFileSync(`${site}/${address}index.html`, 'utf8');
const all = (html: string, pattern: string) =>
  [...html.matchAll(new RegExp(pattern, 'g'))].map(([, value = '']) => value);
const meta = (html: string, name: string) => all(html, `<meta \\w+="${name}" content="([^"]*)"`);

test('each page has its own title, description and Open Graph tags, in its language', () => {
  const seen = ADDRESSES.map((address) => {
    const html = read(BUILD, address);
    const isJapanese = address.startsWith('ja/');
    const [title = ''] = all(html, '<title>(.+) · Kata</title>');
    const [description = ''] = meta(html, 'description');
    expect(
      {
        language: all(html, '<html[^>]* lang="(\\w+)"'),
        hasKana: /[ぁ-ん]/.test(description),
        isTidy: /^\S{1,}( \S+)*$/.test(description) && !/^::|\*\*/.test(description),
        tags: ['og:title', 'og:description', 'og:locale'].flatMap((name) => meta(html, name)),
      },
      address,
    ).toEqual({
      language: [isJapanese ? 'ja' : 'en'],
      hasKana: isJapanese,
      isTidy: true,
      tags: [
        title.replaceAll('&lt;', '<').replaceAll('&gt;', '>'),
        description,
        isJapanese ? 'ja_JP' : 'en_US',
      ],
    });
    return { title: `${isJapanese ? 'ja' : 'en'} ${title}`, description };
  });
  for (const texts of [seen.map(({ title }) => title), seen.map(({ description }) => description)])
    expect(texts.filter((text, index) => texts.indexOf(text) !== index)).toEqual([]);
});

test.describe('with the site’s URL', () => {
  const site = 'test-results/e2e/whole-site';
  test.beforeAll(() => placeCopy(site, (path) => !/[\\/]content[\\/]/.test(path)));
  test.afterAll(() => rmSync(site, { recursive: true }));

  test('there are canonical and hreflang links and a sitemap', () => {
    for (const address of ADDRESSES) {
      const html = read(site, address);
      const page = address.replace(/^ja\//, '');
      expect([
        ...all(html, 'rel="canonical" href="([^"]*)"'),
        ...meta(html, 'og:url'),
        ...['en', 'ja', 'x-default'].flatMap((tag) =>
          all(html, `hreflang="${tag}" href="([^"]*)"`),
        ),
      ]).toEqual([address, address, page, `ja/${page}`, page].map((path) => SITE_URL + path));
    }
    expect(all(readFileSync(`${site}/sitemap.xml`, 'utf8'), '<loc>(.*)</loc>').sort()).toEqual(
      ADDRESSES.map((address) => SITE_URL + address).sort(),
    );
  });

  test('every link leads to a page in the same language, under the sub-path', () => {
    for (const address of ADDRESSES) {
      const root = SUB_PATH + (address.startsWith('ja/') ? 'ja/' : '');
      const pages = new Set(PAGES.map((page) => root + page));
      const links = all(read(site, address), '<a (?:[^<>]* )?href="(?!https:)([^"?#]*)');
      expect(links).not.toEqual([]);
      expect(
        links.filter((link) => !pages.has(link.replace(/\/?$/, '/'))),
        address,
      ).toEqual([]);
    }
  });
});

test('without the site’s URL, no page names a host', () => {
  expect(read(BUILD, '')).not.toMatch(/rel="canonical"|hreflang=|og:url/);
  expect(['sitemap.xml', '.nojekyll'].filter((file) => existsSync(`${BUILD}/${file}`))).toEqual([
    '.nojekyll',
  ]);
});

test('the site’s URL gives the base href, and a mistaken one is explained', () => {
  expect(readPlace(undefined, 'https://example.org/kata')).toEqual({
    baseHref: '/kata/',
    siteUrl: 'https://example.org/kata/',
  });
  expect(readPlace('/kata', '')).toEqual({ baseHref: '/kata/' });
  expect(() => readPlace(undefined, 'example.org')).toThrow('KATA_SITE_URL should look like');
});
