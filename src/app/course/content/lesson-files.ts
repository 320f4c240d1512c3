/** Both languages come at once, so that the toggle never has to wait. */
export const LESSON_FILES = [
  'en.md',
  'ja.md',
  'examples.ts',
  'starter.ts',
  'solution.ts',
  'checks.ts',
] as const;

/** A lesson's folder, as text by file name. */
export type LessonFiles = Readonly<Record<(typeof LESSON_FILES)[number], string>>;
