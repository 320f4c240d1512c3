import { strToU8, zipSync } from 'fflate';
import { Outline } from '../../compiler/analysis';
import { Program } from '../../compiler/program';
import { PROJECT_NAME } from './configuration';
import { projectFiles } from './project-files';

/** What the download is called. */
export const ZIP_NAME = `${PROJECT_NAME}.zip`;

/** A program's project as a zip that holds one folder. */
export function zipProject(
  program: Program,
  outline: Outline,
  readme: string,
): Uint8Array<ArrayBuffer> {
  const files = Object.entries(projectFiles(program, outline, readme));
  const entries = files.map(([path, text]) => [`${PROJECT_NAME}/${path}`, strToU8(text)] as const);
  return new Uint8Array(zipSync(Object.fromEntries(entries)));
}
