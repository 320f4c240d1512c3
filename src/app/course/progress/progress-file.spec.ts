import { readProgressFile } from './progress-file';

const [BEFORE, AFTER] = ['{"version":1,"data":{"lessons":{"a/b":{"draft":"', '"}}}}'];
const TEXT = `${BEFORE}すし${AFTER}`;
const data = { lessons: { 'a/b': { draft: 'すし' } } };
const read = (...parts: BlobPart[]) => readProgressFile(new File(parts, 'kata-progress.json'));

describe('readProgressFile', () => {
  it('reads a file that was edited by hand', async () => {
    for (const text of [
      TEXT.replace('"}', '",}'),
      `// mine\r\n${TEXT} /* end */`,
      `\ufeff${TEXT}`,
      `\`\`\`json\n${TEXT}\n\`\`\``,
    ])
      expect(await read(text)).toEqual({ data, guessedEncoding: undefined });
  });

  it('reads Japanese legacy encodings, and says which it took', async () => {
    const words = { Shift_JIS: [0x82, 0xb7, 0x82, 0xb5], 'EUC-JP': [0xa4, 0xb9, 0xa4, 0xb7] };
    for (const [guessedEncoding, bytes] of Object.entries(words))
      expect(await read(BEFORE, new Uint8Array(bytes), AFTER)).toEqual({ data, guessedEncoding });
  });

  it('names the cause of a refusal', async () => {
    expect(await read(' ')).toEqual({ refusal: 'empty' });
    expect(await read(new Uint8Array(10_000_001))).toEqual({ refusal: 'tooLarge' });
    expect(await read('{"name":"kata"}')).toEqual({ refusal: 'damaged' });
    expect(await read('{"version":2}')).toEqual({ refusal: 'newer' });
    expect(await read('{\n"a" 1}')).toEqual({
      refusal: 'syntax',
      fault: { cause: 'colon', line: 2, column: 5 },
    });
  });
});
