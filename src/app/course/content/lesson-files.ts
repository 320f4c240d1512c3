import { ContentFiles } from '../../core/content-files';

/** Both languages come at once, so that the toggle never has to wait. */
const LESSON_FILES = [
  'en.md',
  'ja.md',
  'examples.ts',
  'starter.ts',
  'solution.ts',
  'checks.ts',
] as const;

/** A lesson's folder, as text by file name. */
export type LessonFiles = Readonly<Record<(typeof LESSON_FILES)[number], string>> & {
  readonly 'figures.xml'?: string;
};

/** Fetches a lesson's files. Only one that shows a figure has a file of them. */
export async function readLessonFiles(content: ContentFiles, path: string): Promise<LessonFiles> {
  const files = await content.read(path, LESSON_FILES);
  if (!files['en.md'].includes('::figure')) return files;
  return { ...files, ...(await content.read(path, ['figures.xml'])) };
}
