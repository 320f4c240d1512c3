import { ContentFiles } from './content-files';

/** Both languages come at once, so that the toggle never has to wait. */
export const TEXT_FILES = ['en.md', 'ja.md', 'examples.ts'] as const;
export const EXERCISE_FILES = ['starter.ts', 'solution.ts', 'checks.ts'] as const;

export type TextFiles = Readonly<Record<(typeof TEXT_FILES)[number], string>>;
export type ExerciseFiles = Readonly<Record<(typeof EXERCISE_FILES)[number], string>>;

export async function readLessonFiles<Name extends string>(
  files: ContentFiles,
  path: string,
  names: readonly Name[],
): Promise<Record<Name, string>> {
  const entries = await Promise.all(
    names.map(async (name) => [name, await files.read(`${path}/${name}`)]),
  );
  return Object.fromEntries(entries) as Record<Name, string>;
}
