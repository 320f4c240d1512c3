import { readdirSync, readFileSync } from 'node:fs';

const SOURCE = 'node_modules/typescript-6/lib';
const LIBRARY = /^lib\.(.+\.)?d\.ts$/;
/** What a page's program uses. The rest are for other hosts, or pull in those that are. */
const USUAL = /^lib\.(?!es6\.|.*\.full\.)(es|dom|decorators)/;

/** A comment that starts its line, other than a licence or a `/// <reference>`. */
const COMMENT = /^[ \t]*(\/\*(?!!)[^]*?\*\/|\/\/(?!\/ <).*)/gm;

/** @param {string} text */
function withoutComments(text) {
  return text.replace(COMMENT, '').replace(/^\s+/gm, '');
}

/**
 * @param {string[]} names
 * @param {(text: string) => string} [rewrite]
 */
function pack(names, rewrite = (text) => text) {
  const files = names.map((name) => [
    `/node_modules/typescript/lib/${name}`,
    rewrite(readFileSync(`${SOURCE}/${name}`, 'utf8').replaceAll('\r', '')),
  ]);
  return JSON.stringify(Object.fromEntries(files));
}

/**
 * TypeScript's libraries, as texts by path. Comments are most of their size, so the usual ones come
 * twice: bare for checking, and whole for when documentation is shown.
 * @type {import('./index.js').Generator}
 */
export const libraries = {
  packages: ['typescript-6'],
  generate() {
    const names = readdirSync(SOURCE).filter((name) => LIBRARY.test(name));
    const usual = names.filter((name) => USUAL.test(name));
    return {
      'libraries.json': pack(usual, withoutComments),
      'documented-libraries.json': pack(usual),
      'other-libraries.json': pack(names.filter((name) => !USUAL.test(name))),
    };
  },
};
