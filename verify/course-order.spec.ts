import { expect, test } from '@playwright/test';
import { parseExamples } from '../src/app/course/content/examples';
import { LESSONS, previousStep } from '../src/app/course/lessons';
import { TAUGHT_IN } from '../src/content/outline';
import { constructsIn } from './support/constructs';
import { read } from './support/node-compiler';

const placeOf = (path: string) => LESSONS.findIndex((lesson) => lesson.path === path);

function usedTooEarly(path: string, code: string) {
  return [...constructsIn(code)]
    .filter(([construct]) => placeOf(TAUGHT_IN[construct]) > placeOf(path))
    .map(([construct, use]) => `${construct} (${use}) is taught in ${TAUGHT_IN[construct]}`);
}

for (const { path } of LESSONS) {
  const file = (name: string) => read(`src/content/${path}/${name}`);

  test(`${path}: nothing is used before it is taught, and what it teaches is shown`, () => {
    const examples = parseExamples(file('examples.ts')).map(({ code }) => code);
    const programs = [...examples, file('starter.ts'), file('solution.ts')];
    expect.soft(programs.flatMap((code) => usedTooEarly(path, code))).toEqual([]);

    const shown = new Set<string>(examples.flatMap((code) => [...constructsIn(code).keys()]));
    const taught = Object.entries(TAUGHT_IN).filter(([, lesson]) => lesson === path);
    expect(taught.filter(([construct]) => !shown.has(construct))).toEqual([]);
  });

  const previous = previousStep(path);
  if (previous) {
    test(`${path}: starts from our solution of the step before, and may add files`, () => {
      const before = read(`src/content/${previous.path}/solution.ts`).trimEnd();
      expect(file('starter.ts').slice(0, before.length)).toBe(before);
      expect(file('starter.ts').slice(before.length)).toMatch(/^\s*($|\/\/ @filename:)/);
    });
  }
}

test('a construct that comes too early is noticed', () => {
  const code = 'function first<T>(items: T[]) { return items[0]; }';
  expect(usedTooEarly('basics/arrays-and-tuples', code)).toEqual([
    'type parameter (T) is taught in generics/functions',
  ]);
  expect(usedTooEarly('generics/functions', code)).toEqual([]);
});
