import type { ASSETS } from '../../../../generated/manifest';
import { packagesOf } from './packages';
import { Project } from './project';

/** A file that tools/generate writes. */
export type Asset = keyof typeof ASSETS;

const SHOWS_DOCUMENTATION = ['hover', 'completionDetails', 'signatureHelp'];

/** Whether an operation on the open program does more than check it. A `// ^?` is a hover. */
export function needsTools({ code }: Project, operation: string): boolean {
  return operation !== 'analyse' || code.includes('^?');
}

/**
 * The packs of files that an operation on the open program needs, and the project has yet to be
 * given. Where two hold the same path, the later one wins.
 */
export function missingPacks(project: Project, operation: string): Asset[] {
  const packs: Asset[] = ['libraries'];
  packs.push(...packagesOf(project.entries).map(({ asset }) => asset));
  if (namesOtherLibrary(project)) packs.push('other-libraries');
  if (SHOWS_DOCUMENTATION.includes(operation)) packs.push('documented-libraries');
  return packs.filter((pack) => !project.packs.has(pack));
}

function namesOtherLibrary({ code, options }: Project): boolean {
  return (
    /<reference\s[^>]*\blib\s*=/.test(code) ||
    (options.lib ?? []).some((name) => !/^lib\.(es|dom|decorators)/.test(name))
  );
}
