import { expect, test } from '@playwright/test';
import { TextEdit } from '../src/app/compiler/analysis';
import { compile } from './support/node-compiler';

/** Opens a program whose `‸` marks the cursor. */
function at(marked: string) {
  const code = marked.replace('‸', '');
  const apply = (edits: readonly TextEdit[] = []) =>
    edits
      .toSorted((a, b) => a.from - b.from)
      .reduceRight(
        (text, { from, to, insert }) => text.slice(0, from) + insert + text.slice(to),
        code,
      );
  return { code, apply, cursor: marked.indexOf('‸'), ask: compile({ code, options: {} }) };
}

const TAXED = `/**
 * Adds <b>tax</b>.
 * @param yen Before tax.
 * @param rate As a fraction.
 */
function taxed(yen: number, rate = 0.1) { return yen * (1 + rate); }
`;
const MENU = '// @filename: menu.ts\nexport const yen = 900;\n// @filename: main.ts\n';

test('hover and completion give the reader’s documentation', () => {
  const { ask, cursor } = at(`${TAXED}tax‸ed(1);`);
  expect(ask.hover(cursor)).toEqual({
    signature: 'function taxed(yen: number, rate?: number): number',
    documentation: {
      text: 'Adds <b>tax</b>.',
      tags: [
        { name: 'param', text: 'yen Before tax.' },
        { name: 'param', text: 'rate As a fraction.' },
      ],
    },
  });
  expect(ask.completionDetails(cursor, 'taxed')).toEqual(ask.hover(cursor));
});

test('the standard library has its documentation too', () => {
  const { ask, cursor } = at('[1].ma‸p(String);');
  expect(ask.hover(cursor)?.documentation.text).toContain('callback function');
  expect(ask.completionDetails(cursor, 'filter')?.documentation.text).toContain('condition');
  expect(ask.signatureHelp(cursor + 2)?.parameter?.documentation).toContain('three arguments');
});

for (const [call, label, documentation] of [
  ['taxed(‸)', 'yen: number', 'Before tax.'],
  ['taxed(1, ‸)', 'rate?: number', 'As a fraction.'],
  ['((...all: number[]) => all)(1, 2, ‸)', '...all: number[]', ''],
] as const) {
  test(`signature help marks the parameter of ${call}`, () => {
    const { ask, cursor } = at(TAXED + call);
    const help = ask.signatureHelp(cursor);
    expect(help?.signature.slice(help.parameter?.from, help.parameter?.to)).toBe(label);
    expect(help?.parameter?.documentation).toBe(documentation);
  });
}

test('a definition is found in another file, or quoted from its library', () => {
  const own = at(`${MENU}import { yen } from './menu';\ny‸en;`);
  const from = own.code.indexOf('yen');
  expect(own.ask.definition(own.cursor)).toEqual({ from, to: from + 3 });

  const file = at(`${MENU}import { yen } from './me‸nu';`);
  expect(file.ask.definition(file.cursor)).toMatchObject({ from: file.code.indexOf('export') });

  const library = at('type A = Part‸ial<{}>;');
  expect(library.ask.definition(library.cursor)).toEqual({
    library: 'lib.es5.d.ts',
    excerpt: expect.stringContaining('[P in keyof T]?: T[P];'),
  });
});

test('a rename crosses files, and keeps the key of a shorthand property', () => {
  const { ask, cursor, apply } = at(
    `${MENU}import { yen } from './menu';\nconst a = { yen }, b = y‸en;`,
  );
  expect(ask.renameTarget(cursor)).toEqual({ name: 'yen' });
  expect(apply(ask.rename(cursor, '値段'))).toBe(
    `${MENU.replace('yen', '値段')}import { 値段 } from './menu';\nconst a = { yen: 値段 }, b = 値段;`,
  );
  for (const name of ['', '1st', 'a b', 'class', 'await', '#a'])
    expect(ask.rename(cursor, name), name).toBeUndefined();
});

test('a property can take a reserved word, and a library’s name cannot change', () => {
  const property = at('const a = { b‸: 1 }; a.b;');
  expect(property.apply(property.ask.rename(property.cursor, 'class'))).toBe(
    'const a = { class: 1 }; a.class;',
  );
  const library = at('[].ma‸p;');
  expect(library.ask.renameTarget(library.cursor)).toEqual({
    refusal: expect.stringContaining('standard TypeScript library'),
  });
});

for (const [marked, description, fixed] of [
  ['‸const total = 1; totl;', "Change spelling to 'total'", 'const total = 1; total;'],
  [`${MENU}y‸en;`, 'Add import', `${MENU}import { yen } from './menu';\nyen;`],
  [
    '// @filename: a.ts\nad‸d();\n// @filename: b.ts\n',
    'Add missing function',
    '}\n// @filename: b.ts\n',
  ],
] as const) {
  test(`a quick fix: ${description}`, () => {
    const { ask, cursor, apply } = at(marked);
    const fix = ask.quickFixes(cursor).find((found) => found.description.startsWith(description));
    expect(apply(fix?.edits)).toContain(fixed);
  });
}

test('formatting tidies each script, and leaves the lines between files alone', () => {
  const json = '// @filename: a.json\n{"a":1}\n';
  const { ask, apply } = at(
    `// @filename: a.ts\n  if(1){\nlet a=1}\n${json}// @filename: b.ts\nlet  b`,
  );
  expect(apply(ask.format())).toBe(
    `// @filename: a.ts\nif (1) {\n  let a = 1\n}\n${json}// @filename: b.ts\nlet b`,
  );
});

test.describe('a tsconfig.json', () => {
  const LOOSE = 'export function f(x) { return x; }';
  const errors = (config: string, code = LOOSE, optionsAreFinal = false) =>
    compile({
      code: `${code}\n// @filename: tsconfig.json\n${config}`,
      options: {},
      optionsAreFinal,
    })
      .analyse()
      .diagnostics.map(({ line, code }) => `${line}: ${code}`);
  const having = (options: string) => `{\n// Ours\n"compilerOptions": {\n${options},\n} }`;

  test('is obeyed, comments and all', () => {
    expect(errors('{}')).toEqual(['1: 7006']);
    expect(errors(having('"strict": false'))).toEqual([]);
    expect(errors(having('"target": "es6"'), '[1].includes(1);')).toEqual(['1: 2550']);
    expect(errors(having('"lib": ["es2023"]'), '[1].toSorted(); document;')).toEqual(['1: 2584']);
    expect(
      errors(having('"module": "commonjs", "resolveJsonModule": false'), 'export {};'),
    ).toEqual([]);
    expect(
      errors(`{ "extends": "./base.json" }\n// @filename: base.json\n${having('"strict": false')}`),
    ).toEqual([]);
  });

  test('yields to an option line, and to final options', () => {
    expect(errors(having('"strict": false'), `${LOOSE}\n// @strict: true`)).toEqual(['1: 7006']);
    expect(errors('// { "compilerOptions": { "strict": false } }', LOOSE, true)).toEqual([
      '1: 7006',
    ]);
    expect(errors(having('"noCheck": true'), LOOSE, true)).not.toEqual([]);
  });

  test('has its errors placed in it', () => {
    expect(errors(having('"strcit": false'))).toEqual(['1: 7006', '6: 5025']);
    expect(errors(having('"target": "es1"'), 'export {};')).toEqual(['6: 6046']);
    expect(errors(having('"strict": false, "exactOptionalPropertyTypes": true'))).toEqual([
      '6: 5052',
    ]);
    expect(errors('{ "compilerOptions": {', 'export {};')).toEqual(['3: 1005']);
  });
});
