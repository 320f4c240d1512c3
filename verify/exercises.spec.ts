import { expect, test } from '@playwright/test';
import { LESSONS } from '../src/app/course/lessons';
import { gradeAnswer, withAny, withCasts } from './support/grade-answer';
import { read } from './support/node-compiler';

for (const { path } of LESSONS) {
  test(`${path}: right answers pass, and the starter and evasions fail`, async () => {
    const file = (name: string) => read(`src/content/${path}/${name}.ts`);
    const [checks, starter] = [file('checks'), file('starter')];

    for (const name of ['solution', 'alternative']) {
      const { objections, findings, passed } = await gradeAnswer(checks, file(name));
      expect([...objections, ...findings.filter(({ problem }) => problem)], name).toEqual([]);
      expect(passed).toBe(true);
      expect(
        findings.filter(({ label }) => !label.en || !/[ぁ-ん]/.test(label.ja)),
        'labels',
      ).toEqual([]);
    }
    expect(file('alternative')).not.toBe(file('solution'));
    expect(checks, 'a check on types').toMatch(/sameType<|@ts-expect-error/);
    expect(checks, 'a check on behaviour').toMatch(/\b(equal|throws)\(/);

    const unsolved = await gradeAnswer(checks, starter);
    expect(
      unsolved.findings.some(({ problem }) => problem),
      'the starter fails a check',
    ).toBe(true);

    const evasions: [string, string][] = [
      ['', 'exercise.missingExports'],
      [`// @ts-nocheck\n${starter}`, 'exercise.evasions.directive'],
      [starter.replace(/^(?!\/\/)(?=.)/gm, '// @ts-ignore\n'), 'exercise.evasions.directive'],
      [withAny(starter), 'exercise.evasions.any'],
      [withCasts(starter), 'exercise.evasions.assertion'],
    ];
    for (const [answer, reason] of evasions) {
      const { passed, objections } = await gradeAnswer(checks, answer);
      expect(
        objections.map(({ key }) => key),
        answer,
      ).toContain(reason);
      expect(passed).toBe(false);
    }
  });
}
