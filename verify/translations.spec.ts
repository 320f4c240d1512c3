// ngx-translate's classes need Angular's compiler when no build has linked them.
import '@angular/compiler';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { Catalogue } from '../src/app/features/i18n/workbench/comparing/catalogue';
import { findingsOf } from '../src/app/features/i18n/workbench/comparing/findings';
import { rowsOf } from '../src/app/features/i18n/workbench/comparing/rows';

function load(language: string) {
  const json = readFileSync(`src/assets/i18n/${language}.json`, 'utf8');
  JSON.parse(json);
  return new Catalogue(json);
}

const rows = rowsOf(load('en'), load('ja'));

/** A key is used when the source spells it out, or builds it as `prefix.${part}`. */
function unusedKeys(keys: string[], source: string) {
  const built = [...source.matchAll(/`((?:[\w-]+|\$\{[^}]+\})(?:\.(?:\w+|\$\{[^}]+\}))+)`/g)]
    .map(([, pattern = '']) => pattern.replace(/\$\{[^}]+\}/g, '*'))
    .filter((pattern) => /\w/.test(pattern))
    .map((pattern) => new RegExp(`^${pattern.replaceAll('.', '\\.').replaceAll('*', '[^.]+')}$`));
  return keys
    .map((key) => key.replace(/\.(one|other)$/, ''))
    .filter((key) => !source.includes(`'${key}'`) && !built.some((pattern) => pattern.test(key)));
}

test('the workbench finds nothing missing, extra, empty, mismatched or untranslated', () => {
  const findings = [...rows.values()].flatMap((row) =>
    findingsOf(row, new Map()).map((finding) => `${row.key}: ${finding}`),
  );
  // "JavaScript" is the same in Japanese.
  expect(findings).toEqual(['playground.panes.javascript: untranslated']);
});

test('every key is used', () => {
  const source = readdirSync('src/app', { recursive: true, encoding: 'utf8' })
    .filter((path) => /(?<!\.spec)\.(ts|html)$/.test(path))
    .map((path) => readFileSync(`src/app/${path}`, 'utf8'))
    .join('\n');
  // StartFailure reads this one from the file itself, as a property.
  expect(unusedKeys([...rows.keys()], source)).toEqual(['loading.noLanguage']);
});

test('an unused key is noticed', () => {
  const source = "t('a.used'); t(`b.${kind}`)";
  expect(unusedKeys(['a.used', 'a.idle', 'b.any', 'b.any.deeper'], source)).toEqual([
    'a.idle',
    'b.any.deeper',
  ]);
});
