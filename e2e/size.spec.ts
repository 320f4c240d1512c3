import { readdirSync, readFileSync, statSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from '@playwright/test';
import { LESSONS } from '../src/app/course/lessons';
import { withImports } from '../tools/site/preload-scripts.js';
import { mainScriptOf } from '../tools/site/site-files.js';
import { BUILD } from './host';
import { LESSON_BUDGET_BYTES } from './size';

test('every lesson can be read from one response of at most 30 kB gzipped', () => {
  const pages = LESSONS.flatMap(({ path }) => [path, `ja/${path}`]).map((address) => {
    const html = readFileSync(`${BUILD}/${address}/index.html`, 'utf8');
    const waitsFor = /<link[^>]*stylesheet|<script(?![^>]*module)[^>]* src=/.exec(html)?.[0];
    return { address, waitsFor, bytes: gzipSync(html).length };
  });
  expect(pages.filter(({ waitsFor, bytes }) => waitsFor ?? bytes > LESSON_BUDGET_BYTES)).toEqual(
    [],
  );
});

for (const page of ['', 'playground', 'classes/accessors']) {
  test(`/${page} asks for few scripts, and for all at once`, () => {
    const html = readFileSync(`${BUILD}/${page}/index.html`, 'utf8');
    const preloaded = [...html.matchAll(/"modulepreload" href="([^"]+)"/g)].map(
      ([, file = '']) => file,
    );
    expect(preloaded).toContain(mainScriptOf(html));
    expect(withImports(BUILD, preloaded)).toEqual(preloaded);
    expect(preloaded.length).toBeGreaterThan(1);
    expect(preloaded.length).toBeLessThan(25);
  });
}

/** The files that Angular weighs for a budget. It passes one that names no bundle. */
function filesOf(bundle: string | undefined) {
  const all = readdirSync(BUILD).filter((file) => /\.(js|css)$/.test(file));
  const named = (name: string) =>
    all.filter((file) => file.replace(/-\w{8}\.\w+$/, '').replaceAll('.', '-') === name);
  // A worker's file is not named after its entry point.
  if (bundle) return named(bundle.replace(/.*-worker$/, 'worker'));
  return [...named('styles'), ...withImports(BUILD, named('main'))];
}

test('each budget in angular.json is for a bundle that fills two thirds of it or more', () => {
  const { projects } = JSON.parse(readFileSync('angular.json', 'utf8')) as {
    projects: { kata: { architect: { build: { configurations: { production: object } } } } };
  };
  const { budgets } = projects.kata.architect.build.configurations.production as {
    budgets: { type: string; name?: string; maximumError: string }[];
  };
  expect(budgets).not.toEqual([]);
  for (const { type, name, maximumError } of budgets) {
    expect(type).toBe(name ? 'bundle' : 'initial');
    const limit = parseFloat(maximumError) * (maximumError.endsWith('MB') ? 1e6 : 1e3);
    const size = filesOf(name).reduce((sum, file) => sum + statSync(`${BUILD}/${file}`).size, 0);
    expect.soft(size / limit, name ?? type).toBeGreaterThanOrEqual(2 / 3);
  }
});
