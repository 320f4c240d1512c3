import { ContentFiles } from './content-files';

const NAMES = ['en.md', 'ja.md', 'examples.ts', 'starter.ts', 'solution.ts', 'checks.ts'] as const;

export type LessonFiles = Readonly<Record<(typeof NAMES)[number], string>>;

/** Both languages come at once, so that the toggle never has to wait. */
export async function readLessonFiles(files: ContentFiles, path: string): Promise<LessonFiles> {
  const entries = await Promise.all(
    NAMES.map(async (name) => [name, await files.read(`${path}/${name}`)]),
  );
  return Object.fromEntries(entries) as LessonFiles;
}
