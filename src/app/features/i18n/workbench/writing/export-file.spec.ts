import { getValue } from '@ngx-translate/core';
import fc from 'fast-check';
import { languageFiles } from '../../../../../testing/language-files';
import { Catalogue } from '../comparing/catalogue';
import { translationOf } from '../comparing/findings';
import { rowsOf } from '../comparing/rows';
import { exportName, exportText } from './export-file';

function exported(base: string, target: string, edits: [string, string | null][]) {
  const catalogue = new Catalogue(target);
  return exportText(catalogue, rowsOf(new Catalogue(base), catalogue).values(), new Map(edits));
}

describe('export', () => {
  const ODD = '{\r\n\t"z" : "\\u3042\\/",\r\n\r\n\t"2": {"1":"あ"},\r\n\t"a": "old"\r\n}';

  it('returns an unedited file as it came', () => {
    expect(exported('{"q":"x"}', ODD, [])).toBe(ODD);
  });

  it('changes only the edited value', () => {
    expect(exported('{}', ODD, [['a', '"新"\n']])).toBe(ODD.replace('"old"', '"\\"新\\"\\n"'));
  });

  const CASES: [string, string, string, [string, string | null][], string][] = [
    [
      'adds keys with the file’s indentation and line ends',
      '{"a":{"c":"x"},"d":{"e":["x"]}}',
      '{\r\n\t"a": {\r\n\t\t"b": "1"\r\n\t}\r\n}\r\n',
      [
        ['a.c', '2'],
        ['d.e.0', '3'],
      ],
      '{\r\n\t"a": {\r\n\t\t"b": "1",\r\n\t\t"c": "2"\r\n\t},\r\n\t"d": {\r\n\t\t"e": [\r\n\t\t\t"3"\r\n\t\t]\r\n\t}\r\n}\r\n',
    ],
    ['fills an empty file', '{"a":"x"}', '{}\n', [['a', '1']], '{\n  "a": "1"\n}\n'],
    [
      'keeps a flat file flat',
      '{"a":{"c":"x"}}',
      '{"a.b":"1"}',
      [['a.c', '2']],
      '{"a.b":"1","a.c":"2"}',
    ],
    ['escapes as the file does', '{}', '{"a":"\\u3042"}', [['a', 'い']], '{"a":"\\u3044"}'],
    ['drops an edited key’s duplicates', '{}', '{"a":"1", "a":"2"}', [['a', '2']], '{"a":"2"}'],
    ['drops an emptied object', '{}', '{"a":"1", "b":{"c":"2"}}', [['b.c', null]], '{"a":"1"}'],
    ['keeps array items in place', '{}', '{"a":["1","2"]}', [['a.0', null]], '{"a":[null,"2"]}'],
    [
      'writes __proto__',
      '{"__proto__":{"a":"x"}}',
      '{"b":""}',
      [['__proto__.a', '1']],
      '{"b":"","__proto__":{"a":"1"}}',
    ],
  ];
  for (const [name, base, target, edits, expected] of CASES)
    it(name, () => expect(exported(base, target, edits)).toBe(expected));

  it('gives ngx-translate every text that the table shows', () => {
    const choices = fc.infiniteStream(fc.constantFrom('keep', 'type', 'type', 'remove'));
    const details = fc.check(
      fc.property(languageFiles, languageFiles, choices, (base, target, choices) => {
        const rows = [...rowsOf(new Catalogue(base), new Catalogue(target)).values()];
        const edits = rows.flatMap(({ key }): [string, string | null][] => {
          const choice: unknown = choices.next().value;
          return choice === 'keep' ? [] : [[key, choice === 'type' ? `new ${key}` : null]];
        });
        const text = exported(base, target, edits);
        const result: unknown = JSON.parse(text);
        for (const row of rows) {
          const shown = translationOf(row, new Map(edits));
          if (shown !== undefined && getValue(result, row.key) !== shown)
            throw new Error(
              `${row.key} is not ${String(shown)} in ${text}\nedits ${JSON.stringify(edits)}`,
            );
        }
      }),
      { seed: 6, numRuns: 2000 },
    );
    expect(details.failed)
      .withContext(`${fc.defaultReportMessage(details) ?? ''} ${String(details.errorInstance)}`)
      .toBeFalse();
  });
});

describe('exportName', () => {
  it('ends in one .json, and keeps a language that is written as an extension', () => {
    for (const name of ['ja', 'ja.json', 'ja.json5', 'ja.JSONC', 'ja.json.txt', 'ja.json5.bak'])
      expect(exportName(name)).toBe('ja.json');
    expect(exportName('messages.ja')).toBe('messages.ja.json');
  });
});
