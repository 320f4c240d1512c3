import { decode } from '../../core/storage/stored-value';
import { mergeProgress, PROGRESS_FORMAT } from './progress-data';

describe('progress data', () => {
  it('opens a version 1 file whole', () => {
    const data = {
      lessons: { 'a/b': { draft: 'x', editedAt: 1, replaced: 'y', passedWith: 'z' } },
      lastVisited: 'a/b',
    };
    expect(decode(PROGRESS_FORMAT, JSON.stringify({ version: 1, data })).value).toEqual(data);
  });

  it('refuses other shapes', () => {
    for (const data of [{}, { lessons: [] }, { lessons: { a: { draft: 1 } } }])
      expect(PROGRESS_FORMAT.isValid(data)).toBeFalse();
  });

  it('merges to the same result in either direction, losing no pass and no draft', () => {
    const old = {
      lessons: { a: { draft: 'old', editedAt: 1, passedWith: 'old' }, b: { passedWith: 'b' } },
    };
    const recent = { lessons: { a: { draft: 'new', editedAt: 2 } } };
    for (const { lessons } of [mergeProgress(old, recent), mergeProgress(recent, old)]) {
      expect(lessons['a']).toEqual({
        draft: 'new',
        editedAt: 2,
        replaced: 'old',
        passedWith: 'old',
      });
      expect(lessons['b']?.passedWith).toBe('b');
    }
  });
});
