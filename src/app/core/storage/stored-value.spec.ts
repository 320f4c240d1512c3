import { memoryStorage } from '../../../testing/memory-storage';
import { StoredValue } from './stored-value';

const FORMAT = { key: 'k', version: 1, isValid: (data: unknown) => typeof data === 'string' };

describe('StoredValue', () => {
  it('saves with a version and loads again', () => {
    const items = new Map<string, string>();
    const stored = new StoredValue(memoryStorage(items), FORMAT);
    expect(stored.load().status).toBe('empty');
    expect(stored.save('soba')).toBe('saved');
    expect(items.get('k')).toBe('{"version":1,"data":"soba"}');
    expect(stored.load().value).toBe('soba');
  });

  for (const [text, status] of [
    ['{"version":2,"data":[]}', 'newer'],
    ['{"version":1,"data":7}', 'damaged'],
    ['{"vers', 'damaged'],
    ['null', 'damaged'],
  ] as const) {
    it(`calls ${text} ${status} and leaves it alone`, () => {
      const items = new Map<string, string>([['k', text]]);
      expect(new StoredValue(memoryStorage(items), FORMAT).save('udon')).toBe(status);
      expect(items.get('k')).toBe(text);
    });
  }

  it('reports blocked storage', () => {
    const stored = new StoredValue(() => {
      throw new Error('blocked');
    }, FORMAT);
    expect([stored.load().status, stored.save('soba')]).toEqual(['unavailable', 'unavailable']);
  });
});
