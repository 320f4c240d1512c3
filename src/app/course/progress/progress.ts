import { computed, inject, Injectable, Signal } from '@angular/core';
import { REPLACED_EXERCISES } from '../../../content/outline';
import { SavedState, SaveOutcome } from '../../core/storage/saved-state';
import { Lesson, LESSONS } from '../lessons';
import { Persistence } from './persistence';
import { LessonRecord, mergeProgress, PROGRESS_FORMAT, ProgressData } from './progress-data';

/** A replaced exercise is saved apart from the one before it, whose record stays as it was. */
function keyOf(path: string): string {
  return REPLACED_EXERCISES.some((replaced) => replaced === path) ? `${path}@2` : path;
}

/** The reader's drafts and passes. */
@Injectable({ providedIn: 'root' })
export class Progress {
  private readonly persistence = inject(Persistence);

  readonly saved = new SavedState(PROGRESS_FORMAT, { lessons: {} }, mergeProgress);

  /** The lesson last opened or, once that is passed, the next one that is not. */
  readonly continueAt: Signal<Lesson | undefined> = computed(() => {
    const index = LESSONS.findIndex(({ path }) => path === this.saved.value().lastVisited);
    if (index === -1) return undefined;
    return [...LESSONS.slice(index), ...LESSONS].find(({ path }) => !this.hasPassed(path));
  });

  recordOf(path: string): LessonRecord {
    return this.saved.value().lessons[keyOf(path)] ?? {};
  }

  /** The attempt at an exercise that this lesson no longer has. */
  earlierRecordOf(path: string): LessonRecord | undefined {
    return keyOf(path) === path ? undefined : this.saved.value().lessons[path];
  }

  hasPassed(path: string): boolean {
    return (this.recordOf(path).passedWith ?? this.earlierRecordOf(path)?.passedWith) !== undefined;
  }

  countPassed(lessons: readonly Lesson[]): number {
    return lessons.filter(({ path }) => this.hasPassed(path)).length;
  }

  visit(path: string): void {
    this.saved.update((data) => ({ ...data, lastVisited: path }));
  }

  saveDraft(path: string, draft: string): void {
    this.change(path, { draft, editedAt: Date.now() });
  }

  /** Keeps the draft that it replaces, so that this can be undone. */
  replaceDraft(path: string, draft: string): void {
    this.change(path, { draft, editedAt: Date.now(), replaced: this.recordOf(path).draft });
  }

  pass(path: string, answer: string): void {
    this.change(path, { passedWith: answer });
    this.persistence.request();
  }

  /** Saves now, and tells whether that worked. */
  keep(): SaveOutcome {
    this.saved.update((data) => data);
    return this.saved.problem() ? 'failed' : 'saved';
  }

  merge(imported: ProgressData): void {
    this.saved.update((data) => mergeProgress(data, imported));
    if (this.countPassed(LESSONS) > 0) this.persistence.request();
  }

  private change(path: string, change: LessonRecord): void {
    const key = keyOf(path);
    this.saved.update((data) => ({
      ...data,
      lessons: { ...data.lessons, [key]: { ...data.lessons[key], ...change } },
    }));
  }
}
