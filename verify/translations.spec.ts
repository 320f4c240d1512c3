import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';

function leaves(tree: unknown, path: string[] = []): [string, unknown][] {
  if (typeof tree !== 'object' || tree === null) return [[path.join('.'), tree]];
  return Object.entries(tree).flatMap(([key, value]) => leaves(value, [...path, key]));
}

const load = (language: string) =>
  new Map(leaves(JSON.parse(readFileSync(`src/assets/i18n/${language}.json`, 'utf8'))));
const placeholders = (text: unknown) => [...new Set(String(text).match(/{{.*?}}/g))].sort();
const en = load('en');
const ja = load('ja');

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

test('both languages have the same keys', () => {
  expect([...ja.keys()]).toEqual([...en.keys()]);
});

test('no text is empty', () => {
  expect([...en, ...ja].filter(([, text]) => typeof text !== 'string' || !text.trim())).toEqual([]);
});

test('placeholders agree', () => {
  for (const [key, text] of en) expect(placeholders(ja.get(key)), key).toEqual(placeholders(text));
});

test('every key is used', () => {
  const source = readdirSync('src/app', { recursive: true, encoding: 'utf8' })
    .filter((path) => /(?<!\.spec)\.(ts|html)$/.test(path))
    .map((path) => readFileSync(`src/app/${path}`, 'utf8'))
    .join('\n');
  // StartFailure reads this one from the file itself, as a property.
  expect(unusedKeys([...en.keys()], source)).toEqual(['loading.noLanguage']);
});

test('an unused key is noticed', () => {
  const source = "t('a.used'); t(`b.${kind}`)";
  expect(unusedKeys(['a.used', 'a.idle', 'b.any', 'b.any.deeper'], source)).toEqual([
    'a.idle',
    'b.any.deeper',
  ]);
});
