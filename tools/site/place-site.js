import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { Generator } from '@angular/service-worker/config';
import { listFiles, rewritePages } from './site-files.js';

/**
 * Where a site is hosted. Both end in "/".
 * @typedef {{ baseHref: string, siteUrl?: string }} Place
 */

/**
 * @param {string | undefined} baseHref
 * @param {string | undefined} siteUrl
 * @returns {Place}
 */
export function readPlace(baseHref, siteUrl) {
  if (siteUrl && !(/^https?:\/\/[^?#]+$/.test(siteUrl) && URL.canParse(siteUrl)))
    throw new Error(`KATA_SITE_URL should look like https://example.org/kata/, not "${siteUrl}".`);
  const withSlash = (/** @type {string} */ text) => text.replace(/\/?$/, '/');
  const url = siteUrl ? new URL(withSlash(siteUrl)) : undefined;
  return { baseHref: withSlash(baseHref ?? url?.pathname ?? '/'), siteUrl: url?.href };
}

/**
 * Moves a site that was built for the root of a host to its place.
 * @param {string} directory
 * @param {Place} place
 */
export async function placeSite(directory, { baseHref, siteUrl }) {
  /** @type {string[]} */
  const addresses = [];
  rewritePages(directory, (html, path) => {
    const moved = html.replace(/(?<=<(?:a|base) (?:[^<>]* )?href=")\//g, () =>
      escapeMarkup(baseHref),
    );
    if (!siteUrl || !path.endsWith('/index.html')) return moved;
    const address = path.slice(1, -'index.html'.length);
    addresses.push(escapeMarkup(siteUrl + address));
    return moved.replace('</head>', () => `${linksFor(address, escapeMarkup(siteUrl))}</head>`);
  });
  if (siteUrl) writeFileSync(`${directory}/sitemap.xml`, sitemapOf(addresses));
  await writeServiceWorkerManifest(directory, baseHref);
}

/** @param {string} text */
function escapeMarkup(text) {
  return text.replace(/[&"<>]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/**
 * @param {string} address
 * @param {string} siteUrl
 */
function linksFor(address, siteUrl) {
  const page = address.replace(/^ja\//, '');
  return [
    `<link rel="canonical" href="${siteUrl}${address}" data-site="${siteUrl}">`,
    `<link rel="alternate" hreflang="en" href="${siteUrl}${page}">`,
    `<link rel="alternate" hreflang="ja" href="${siteUrl}ja/${page}">`,
    `<link rel="alternate" hreflang="x-default" href="${siteUrl}${page}">`,
    `<meta property="og:url" content="${siteUrl}${address}">`,
    `<meta property="og:image" content="${siteUrl}assets/icon-512.png">`,
  ].join('');
}

/** @param {string[]} addresses */
function sitemapOf(addresses) {
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">',
    ...addresses.map((address) => `<url><loc>${address}</loc></url>`),
    '</urlset>\n',
  ].join('\n');
}

/**
 * The manifest holds a hash of each file, so it is made again once the last of them has changed.
 * @param {string} directory
 * @param {string} baseHref
 * @param {string} [configFile]
 */
export async function writeServiceWorkerManifest(
  directory,
  baseHref,
  configFile = 'ngsw-config.json',
) {
  /** @type {import('@angular/service-worker/config').Filesystem} */
  const files = {
    list: () => Promise.resolve(listFiles(directory)),
    read: (path) => readFile(directory + path, 'utf8'),
    write: (path, text) => writeFile(directory + path, text),
    hash: async (path) =>
      createHash('sha1')
        .update(await readFile(directory + path))
        .digest('hex'),
  };
  /** @type {unknown} */
  const config = JSON.parse(readFileSync(configFile, 'utf8'));
  const manifest = await new Generator(files, baseHref).process(
    /** @type {import('@angular/service-worker/config').Config} */ (config),
  );
  await files.write('/ngsw.json', JSON.stringify(manifest));
}
