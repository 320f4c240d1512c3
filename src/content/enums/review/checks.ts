import { check, equal, otherObject, typesOnly } from '../../checking';
import { Course, Handling, instructions, type Label, parseLabel, waive } from './solution';

check(
  {
    en: '`Course` and `Handling` have the given values',
    ja: '`Course` と `Handling` は指定どおりの値を持ちます',
  },
  () => {
    const courses: string[] = [Course.Starter, Course.Main, Course.Dessert];
    equal(courses, ['starter', 'main', 'dessert']);
    const values: number[] = [Handling.Chilled, Handling.Fragile, Handling.Upright];
    equal(values, [1, 2, 4]);
  },
);

check(
  {
    en: 'A `Label` has one of the courses and a number',
    ja: '`Label` はコースのどれかと数値を持ちます',
  },
  () => {
    typesOnly((text: string, handling: number) => {
      const label: Label = { course: Course.Dessert, handling };
      // @ts-expect-error
      const anyCourse: Label = { course: text, handling };
      // @ts-expect-error
      const textHandling: Label = { course: Course.Main, handling: text };
      // @ts-expect-error
      const noHandling: Label = { course: Course.Main };
      // @ts-expect-error
      const noCourse: Label = { handling };
    });
  },
);

check(
  { en: '`parseLabel` accepts valid labels', ja: '`parseLabel` は正しいラベルを受け付けます' },
  () => {
    typesOnly((data: unknown) => {
      const label: Label | undefined = parseLabel(data);
    });
    for (const course of ['starter', 'main', 'dessert']) {
      for (const handling of [0, 5, 7]) {
        equal(parseLabel({ course, handling }), { course, handling });
      }
    }
  },
);

check(
  {
    en: '`parseLabel` gives `undefined` for anything else',
    ja: '`parseLabel` はそれ以外に `undefined` を返します',
  },
  () => {
    for (const data of [null, undefined, 'main', 5, {}, { course: 'main' }, { handling: 1 }]) {
      equal(parseLabel(data), undefined);
    }
    for (const course of ['Main', 'soup', '', 1]) {
      equal(parseLabel({ course, handling: 1 }), undefined);
    }
    for (const handling of [-1, 8, 1.5, NaN, '1']) {
      equal(parseLabel({ course: 'main', handling }), undefined);
    }
  },
);

check(
  {
    en: '`instructions` names the handling, in order',
    ja: '`instructions` は取り扱いの名前を順に返します',
  },
  () => {
    for (const [handling, names] of new Map<number, string[]>([
      [0, []],
      [2, ['Fragile']],
      [5, ['Chilled', 'Upright']],
      [7, ['Chilled', 'Fragile', 'Upright']],
    ])) {
      equal(instructions({ course: Course.Main, handling }), names);
    }
  },
);

check(
  { en: '`waive` removes only the given handling', ja: '`waive` は指定の取り扱いだけを除きます' },
  () => {
    const label: Label = { course: Course.Dessert, handling: Handling.Chilled + Handling.Upright };
    equal(waive(label, Handling.Chilled), { course: 'dessert', handling: 4 });
    equal(waive(label, Handling.Fragile), { course: 'dessert', handling: 5 });
    equal(waive(label, Handling.Fragile + Handling.Upright), { course: 'dessert', handling: 1 });
  },
);

check({ en: '`waive` returns a new `Label`', ja: '`waive` は新しい `Label` を返します' }, () => {
  const label: Label = { course: Course.Main, handling: Handling.Chilled };
  const waived: Label = waive(label, Handling.Chilled);
  otherObject(waived, label);
  otherObject(waive(label, Handling.Fragile), label);
  equal(label, { course: 'main', handling: 1 });
});
