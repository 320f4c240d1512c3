import { isRecord } from '../../core/guards';
import { StoredFormat } from '../../core/storage/stored-value';

export interface LessonRecord {
  readonly draft?: string;
  /** When the draft was written, in milliseconds since 1970. */
  readonly editedAt?: number;
  /** The draft that a reset or an import took away. */
  readonly replaced?: string;
  /** The latest answer that passed. */
  readonly passedWith?: string;
}

export interface ProgressData {
  /** By lesson path. Paths that this release does not know are kept. */
  readonly lessons: Readonly<Record<string, LessonRecord>>;
  readonly lastVisited?: string;
}

const isOptional = (value: unknown, type: string): boolean =>
  value === undefined || typeof value === type;

function isLessonRecord(value: unknown): boolean {
  return (
    isRecord(value) &&
    isOptional(value['editedAt'], 'number') &&
    ['draft', 'replaced', 'passedWith'].every((field) => isOptional(value[field], 'string'))
  );
}

/** Both the store and the exported file. */
export const PROGRESS_FORMAT: StoredFormat<ProgressData> = {
  key: 'kata.progress',
  version: 1,
  isValid: (data): data is ProgressData =>
    isRecord(data) &&
    isOptional(data['lastVisited'], 'string') &&
    isRecord(data['lessons']) &&
    Object.values(data['lessons']).every(isLessonRecord),
};

/** A pass on either side stays. Of two drafts the newer wins, and the other can be restored. */
export function mergeProgress(mine: ProgressData, theirs: ProgressData): ProgressData {
  const lessons = new Map(Object.entries(mine.lessons));
  for (const [path, record] of Object.entries(theirs.lessons)) {
    const own = lessons.get(path) ?? {};
    const [newer, older] =
      (record.editedAt ?? 0) > (own.editedAt ?? 0) ? [record, own] : [own, record];
    const draft = newer.draft ?? older.draft;
    lessons.set(path, {
      draft,
      editedAt: newer.editedAt,
      replaced: [older.draft, newer.replaced, older.replaced].find(
        (text) => text !== undefined && text !== draft,
      ),
      passedWith: newer.passedWith ?? older.passedWith,
    });
  }
  return {
    lessons: Object.fromEntries(lessons),
    lastVisited: mine.lastVisited ?? theirs.lastVisited,
  };
}
