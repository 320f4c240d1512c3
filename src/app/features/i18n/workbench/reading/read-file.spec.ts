import { MAX_FILE_BYTES } from '../../../../core/files/read-json';
import { MAX_KEYS, readLanguageFile } from './read-file';

const utf8 = (text: string) => new TextEncoder().encode(text);
const latin1 = (text: string) => Uint8Array.from(text, (character) => character.charCodeAt(0));
const utf16 = (text: string, order: 'le' | 'be') =>
  Uint8Array.from(
    text.split('').flatMap((unit) => {
      const pair = [unit.charCodeAt(0) & 0xff, unit.charCodeAt(0) >> 8];
      return order === 'le' ? pair : pair.reverse();
    }),
  );

const read = (bytes: Uint8Array, encoding?: string) =>
  readLanguageFile({ name: 'ja.JSON', bytes, encoding });

function opened(bytes: Uint8Array, encoding?: string) {
  const file = read(bytes, encoding);
  if ('refusal' in file) throw new Error(JSON.stringify(file));
  return { ...file, json: file.catalogue.json };
}

describe('reading a language file', () => {
  const CLEAN = '{\n  "a": "表ソする"\n}\n';
  const AS_SAVED: [string, Uint8Array, string[]][] = [
    ['UTF-8', utf8(CLEAN), []],
    ['a BOM', utf8(`\ufeff${CLEAN}`), ['bom']],
    ['UTF-16LE', utf16(`\ufeff${CLEAN}`, 'le'), ['notUtf8', 'bom']],
    ['UTF-16BE with no BOM', utf16(CLEAN, 'be'), ['notUtf8']],
    // The second byte of 表 and of ソ is a backslash.
    ['Shift_JIS', latin1('{\n  "a": "\x95\x5c\x83\x5c\x82\xb7\x82\xe9"\n}\n'), ['notUtf8']],
    ['EUC-JP', latin1('{\n  "a": "\xc9\xbd\xa5\xbd\xa4\xb9\xa4\xeb"\n}\n'), ['notUtf8']],
    ['comments', utf8('// x\n{ /* y */\n  // z\n  "a": "表ソする" // w\n}\n'), ['comments']],
    ['a trailing comma', utf8('{\n  "a": "表ソする",\n}\n'), ['commas']],
    ['a fence', utf8(`Here it is:\n\`\`\`json\n${CLEAN}\`\`\`\nAnything else?`), ['fence']],
  ];
  for (const [name, bytes, detected] of AS_SAVED) {
    it(`gets the clean text from one with ${name}`, () => {
      expect(opened(bytes).json).toBe(CLEAN);
      expect<readonly string[]>(opened(bytes).detected).toEqual(detected);
    });
  }

  it('leaves alone what only looks like a comment, comma or fence', () => {
    const text = '{\r\n"a": "http://x /* y */ ,}",\r\n"b": "```"\r\n}';
    expect(opened(utf8(text))).toEqual(
      jasmine.objectContaining({ json: text, detected: ['crlf'] }),
    );
  });

  it('admits to guessing a legacy encoding, and follows the reader’s choice', () => {
    const bytes = latin1('{"a": "d\xe9j\xe0 pr\xeat"}');
    expect(opened(bytes).json).toBe('{"a": "déjà prêt"}');
    expect(opened(bytes).candidates).toContain('Windows-1251');
    expect(opened(bytes, 'Windows-1251').json).toBe('{"a": "dйjа prкt"}');
    expect(opened(latin1('{"a": "g\xe9n\xe9ral"}')).encoding).toBe('Windows-1252');
    expect(opened(utf8('{"a": "é"}')).candidates).toEqual([]);
  });

  it('takes a hint from the file’s name', () => {
    const file = readLanguageFile({
      name: 'zh-CN.json',
      bytes: latin1('{"a":"\xc4\xe3\xba\xc3"}'),
    });
    expect('catalogue' in file && file.catalogue.json).toBe('{"a":"你好"}');
  });

  for (const [name, bytes, json] of [
    ['ja.json', '{"a":"CSV\x95\x5c"}', '{"a":"CSV表"}'],
    ['messages_zh_TW.json', '{"a":"\xa6\xa8\xa5\x5c"}', '{"a":"成功"}'],
    ['en-UK.json', '{"a":"\xa35"}', '{"a":"£5"}'],
  ] as const) {
    it(`is not misled by ${name}`, () => {
      const file = readLanguageFile({ name, bytes: latin1(bytes) });
      expect('catalogue' in file && file.catalogue.json).toBe(json);
    });
  }

  it('keeps the rest of a UTF-8 file that has a stray byte, and says so', () => {
    const file = opened(new Uint8Array([...utf8('{"a":"お弁当'), 0xe9, ...utf8('"}')]));
    expect([file.json, file.detected]).toEqual(['{"a":"お弁当\ufffd"}', ['garbled']]);
    expect(file.candidates).toContain('UTF-8');
  });

  it('places a fault in the file as the reader has it', () => {
    expect(read(utf8('```\n{\n  "a": "1"\n  "b": "2"\n}\n```'))).toEqual({
      refusal: 'syntax',
      fault: { cause: 'comma', line: 4, column: 3 },
    });
  });

  it('takes 50 levels, and not 51', () => {
    const nested = (depth: number) => utf8(`${'{"a":'.repeat(depth)}""${'}'.repeat(depth)}`);
    expect(opened(nested(50)).catalogue.leaves).toHaveSize(1);
    for (const depth of [51, 100_000])
      expect(read(nested(depth))).toEqual({
        refusal: 'syntax',
        fault: { cause: 'depth', line: 1, column: 251 },
      });
  });

  const REFUSED = {
    empty: () => utf8('\ufeff \n'),
    notObject: () => utf8('["a"]'),
    tooLarge: () => new Uint8Array(MAX_FILE_BYTES + 1),
    tooManyKeys: () => utf8(`{"a":[${'0,'.repeat(MAX_KEYS)}0]}`),
    encoding: () => latin1('\xef\xbb\xbf{"a": "\xff"}'),
  };
  for (const [refusal, bytes] of Object.entries(REFUSED))
    it(`refuses: ${refusal}`, () => expect<unknown>(read(bytes())).toEqual({ refusal }));
});
