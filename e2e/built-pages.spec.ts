import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { CHAPTERS } from '../src/app/course/chapters';
import { EXPLAINED_ERRORS } from '../src/app/course/error-pages';
import { LESSONS } from '../src/app/course/lessons';
import { WORKSHOP_PAGES } from '../src/app/course/workshop-pages';
import { placeSite, readPlace } from '../tools/site/place-site.js';
import { BUILD, SITE_URL, SUB_PATH } from './host';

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

const byAddress = (value: (address: string) => unknown) =>
  Object.fromEntries(ADDRESSES.map((address) => [address, value(address)]));

test('each page has its own title, description and Open Graph tags, in its language', () => {
  const heads = ADDRESSES.map((address) => {
    const html = read(BUILD, address);
    const [title = ''] = all(html, '<title>(.+) · Kata</title>');
    const [description = ''] = meta(html, 'description');
    return { address, html, title, description, isJapanese: address.startsWith('ja/') };
  });
  expect(
    heads.map(({ address, html, description }) => ({
      address,
      language: all(html, '<html[^>]* lang="(\\w+)"'),
      hasKana: /[ぁ-ん]/.test(description),
      isTidy: /^\S{1,}( \S+)*$/.test(description) && !/^::|\*\*/.test(description),
      tags: ['og:title', 'og:description', 'og:locale'].flatMap((name) => meta(html, name)),
    })),
  ).toEqual(
    heads.map(({ address, title, description, isJapanese }) => ({
      address,
      language: [isJapanese ? 'ja' : 'en'],
      hasKana: isJapanese,
      isTidy: true,
      tags: [
        title.replaceAll('&lt;', '<').replaceAll('&gt;', '>'),
        description,
        isJapanese ? 'ja_JP' : 'en_US',
      ],
    })),
  );
  const titles = heads.map(({ title, isJapanese }) => `${isJapanese ? 'ja' : 'en'} ${title}`);
  for (const texts of [titles, heads.map(({ description }) => description)])
    expect(texts.filter((text, index) => texts.indexOf(text) !== index)).toEqual([]);
});

test.describe('with the site’s URL', () => {
  const site = 'test-results/e2e/whole-site';
  test.beforeAll(async () => {
    cpSync(BUILD, site, { recursive: true, filter: (path) => !/[\\/]content[\\/]/.test(path) });
    await placeSite(site, readPlace(undefined, SITE_URL));
  });
  test.afterAll(() => rmSync(site, { recursive: true }));

  test('there are canonical and hreflang links and a sitemap', () => {
    const found = (address: string) => {
      const html = read(site, address);
      return [
        ...all(html, 'rel="canonical" href="([^"]*)"'),
        ...meta(html, 'og:url'),
        ...['en', 'ja', 'x-default'].flatMap((tag) =>
          all(html, `hreflang="${tag}" href="([^"]*)"`),
        ),
      ];
    };
    const expected = (address: string) => {
      const page = address.replace(/^ja\//, '');
      return [address, address, page, `ja/${page}`, page].map((path) => SITE_URL + path);
    };
    expect(byAddress(found)).toEqual(byAddress(expected));
    expect(all(readFileSync(`${site}/sitemap.xml`, 'utf8'), '<loc>(.*)</loc>').sort()).toEqual(
      ADDRESSES.map((address) => SITE_URL + address).sort(),
    );
  });

  test('every link leads to a page in the same language, under the sub-path', () => {
    const linksOf = (address: string) => {
      const root = SUB_PATH + (address.startsWith('ja/') ? 'ja/' : '');
      const pages = new Set(PAGES.map((page) => root + page));
      const links = all(read(site, address), '<a (?:[^<>]* )?href="(?!https:)([^"?#]*)');
      const broken = links.filter((link) => !pages.has(link.replace(/\/?$/, '/')));
      return { hasLinks: links.length > 0, broken };
    };
    expect(byAddress(linksOf)).toEqual(byAddress(() => ({ hasLinks: true, broken: [] })));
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
