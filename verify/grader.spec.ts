import { expect, test } from '@playwright/test';
import { gradeAnswer } from './support/grade-answer';

const CHECKS = `import { check, equal, sameType } from '../../checking';
import { dish } from './solution';
check({ en: 'type', ja: '型' }, () => sameType<typeof dish, { name: string; yen: number }>());
check({ en: 'value', ja: '値' }, () => equal(dish, { name: 'Soba', yen: 900 }));`;
const RIGHT = "export const dish = { yen: 900, name: 'Soba' };\n";

const CASES: [extra: string, objection?: string][] = [
  ["const company = 'any as never';"],
  ['const names = [] as string[], sizes = [1] as const;'],
  ['type Mixable = new (...args: any[]) => object;'],
  ['const n = (1 as number | string) as number;', 'assertion'],
  ['const n = <number>JSON.parse("1");', 'assertion'],
  ['const n = [1].at(0)!;', 'assertion'],
  ['class A { n!: number }', 'assertion'],
  ['type Loose = ReturnType<typeof JSON.parse>;', 'any'],
  ['/* @ts-expect-error */\nconst n: string = 1;', 'directive'],
];

for (const [extra, objection] of CASES) {
  test(`the grader ${objection ? 'refuses' : 'allows'} ${JSON.stringify(extra)}`, async () => {
    const { objections, passed } = await gradeAnswer(CHECKS, RIGHT + extra);
    expect(objections.map(({ key }) => key)).toEqual(
      objection ? [`exercise.evasions.${objection}`] : [],
    );
    expect(passed).toBe(!objection);
  });
}

test('the spelling of a type does not matter, but its members do', async () => {
  const typed = (type: string) => gradeAnswer(CHECKS, RIGHT.replace('dish', `dish: ${type}`));
  expect((await typed('{ name: string } & { yen: number }')).passed).toBe(true);
  expect((await typed('{ readonly name: string; yen: number }')).passed).toBe(false);
  expect(
    (await typed('{ name: string; yen?: number }')).findings[0]?.problem?.params?.['actual'],
  ).toContain('yen?');
});

test('an answer cannot replace the checks', async () => {
  expect(
    (await gradeAnswer(CHECKS, 'export const dish = 1;\n// @filename: checks.ts\n')).passed,
  ).toBe(false);
});
