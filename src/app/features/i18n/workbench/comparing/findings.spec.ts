import { TestBed } from '@angular/core/testing';
import { provideTranslateService, TranslateService, TranslationObject } from '@ngx-translate/core';
import fc from 'fast-check';
import { languageFiles } from '../../../../../testing/language-files';
import { Catalogue } from './catalogue';
import { Edits, findingsOf } from './findings';
import { placeholdersIn } from './placeholders';
import { rowsOf } from './rows';

const compare = (base: string, target: string) => [
  ...rowsOf(new Catalogue(base), new Catalogue(target)).values(),
];
const findings = (base: string, target: string, edits: Edits = new Map()) =>
  compare(base, target).flatMap((row) =>
    findingsOf(row, edits).map((name) => `${row.key} ${name}`),
  );

describe('findings', () => {
  const CASES: [base: string, target: string, expected: string[]][] = [
    ['{"a":{"b":"x","c":"y"}}', '{"d":["z"]}', ['a.b missing', 'a.c missing', 'd.0 extra']],
    ['{"a":{"b":"x"},"c":["y"]}', '{"a.b":"1","c":{"0":"2"}}', []],
    ['{"a":"x","b":"x","c":"x"}', '{"a":" ","b":null,"c":1}', ['a empty', 'b empty', 'c empty']],
    ['{"a":"{{x}} {{y}}"}', '{"a":"{{ y }}{{x}}{{x}}"}', []],
    ['{"a":"{{x}}"}', '{"a":"{{y}}"}', ['a placeholder']],
    [
      '{"a":"{n, plural, one{an item} other{{n} items}}"}',
      '{"a":"{n, plural, other{{n} 品}}"}',
      [],
    ],
    ['{"a":"{n, plural, one{one} other{{n}}}"}', '{"a":"{n} 品"}', []],
    ['{"a":"x"}', '{"a":"{g, select, other{{n, selectordinal, other{{n, number}番}}}}"}', []],
    [
      '{"a":"{n, plural, other{{{x}} y}}"}',
      '{"a":"{n, plural, other{{{z}} 品}}"}',
      ['a placeholder'],
    ],
    ['{"a":"x"}', '{"a":"{n, plural, other{{n} 品}} {{y z}}"}', ['a placeholder']],
    ['{"a":"x"}', '{"a":"{n, plural, other{{n} 品}"}', ['a placeholder']],
    ['{"a":"x","b":"x"}', '{"a":"{{  y }}","b":"｛｛y｝｝"}', ['a placeholder', 'b placeholder']],
    ['{"a":"x"}', '{"a":"1","a":"2"}', ['a duplicate']],
    ['{"a":{"b":"x"}}', '{"a.b":"1","a":{"b":"2"}}', ['a.b duplicate']],
    ['{"a":{"b":"x"}}', '{"a":{"b":"1"},"a":{}}', ['a.b missing', 'a.b duplicate']],
    ['{"a":"x"}', '{"a":{"b":"1"}}', ['a missing', 'a shape', 'a.b extra']],
    ['{"a":{"b":"x"}}', '{"a":"1"}', ['a.b missing', 'a extra', 'a shape']],
    ['{"a":"","b":"{{x y}}"}', '{"a":"1","b":"2"}', ['a base', 'b base']],
    ['{"a":"OK","b":"{{n}} %"}', '{"a":"OK","b":"{{n}} %"}', ['a untranslated']],
    [
      '{"__proto__":{"a":"x"},"constructor":"x"}',
      '{}',
      ['__proto__.a missing', 'constructor missing'],
    ],
    ['{"__proto__":"x"}', '{"__proto__":"1"}', []],
  ];
  for (const [base, target, expected] of CASES)
    it(`${base} against ${target}`, () => expect(findings(base, target)).toEqual(expected));

  it('follow edits', () => {
    const edits = new Map([
      ['a', '1'],
      ['a.b', null],
    ]);
    expect(findings('{"a":"x"}', '{"a":{"b":"1"}}', edits)).toEqual([]);
  });
});

describe('against ngx-translate itself', () => {
  function library(json: string) {
    const service = TestBed.inject(TranslateService);
    service.setTranslation('xx', JSON.parse(json) as TranslationObject);
    service.use('xx');
    return service;
  }
  beforeEach(() => TestBed.configureTestingModule({ providers: [provideTranslateService()] }));

  it('every key has the text that the service gives, or none', () => {
    fc.assert(
      fc.property(languageFiles, languageFiles, (base, target) => {
        const service = library(target);
        for (const { key, target: side } of compare(base, target)) {
          const given: unknown = service.instant(key);
          const text = typeof given === 'string' && given !== key ? given : undefined;
          expect(side.leaf?.value).withContext(`${key} in ${target}`).toBe(text);
        }
      }),
      { seed: 6, numRuns: 300 },
    );
  });

  it('a placeholder counts exactly when the service fills it', () => {
    for (const text of [
      '{{n}}',
      '{{ n }}',
      '{{　n}}',
      '{{  n}}',
      '{n}',
      '{{n}',
      '{{{n}}}',
      '{{n n}}',
    ]) {
      const isFilled = library(JSON.stringify({ text })).instant('text', { n: '!' }) !== text;
      expect(placeholdersIn(text))
        .withContext(text)
        .toEqual(isFilled ? ['n'] : []);
    }
  });
});
