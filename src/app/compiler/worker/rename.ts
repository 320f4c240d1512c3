import ts from 'typescript-6';
import { RenameTarget, TextEdit } from '../analysis';
import { definition } from './definition';
import { Project } from './project';

/** The prefix and suffix turn `{ yen }` into `{ yen: price }`. */
const PREFERENCES: ts.UserPreferences = {
  providePrefixAndSuffixTextForRename: true,
  allowRenameOfImportPath: false,
};
const IDENTIFIER = /^#?[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

/** What a rename at a position would change. */
export function renameTarget(project: Project, position: number): RenameTarget | undefined {
  const found = findTarget(project, position);
  if (!found) return undefined;
  return 'refusal' in found ? found : { name: found.name };
}

/** The edits that rename it in every file. Undefined if it cannot take that name. */
export function rename(project: Project, position: number, name: string): TextEdit[] | undefined {
  const target = findTarget(project, position);
  if (!target || 'refusal' in target || !canTake(target, name)) return undefined;
  const isImported = target.kind === ts.ScriptElementKind.alias;
  const start = (isImported ? exportOf(project, position, target.name) : undefined) ?? position;
  const file = project.fileAt(start);
  const locations =
    file &&
    project.service.findRenameLocations(file.path, start - file.offset, false, false, PREFERENCES);
  return locations?.flatMap(({ fileName, textSpan, prefixText = '', suffixText = '' }) => {
    const home = project.fileNamed(fileName);
    if (!home) return [];
    const from = home.offset + textSpan.start;
    return { from, to: from + textSpan.length, insert: prefixText + name + suffixText };
  });
}

interface Target {
  readonly name: string;
  readonly kind: ts.ScriptElementKind;
}

function findTarget(project: Project, position: number): Target | { refusal: string } | undefined {
  const file = project.fileAt(position);
  if (!file) return undefined;
  const info = project.service.getRenameInfo(file.path, position - file.offset, PREFERENCES);
  if (!info.canRename) return { refusal: info.localizedErrorMessage };
  const { start, length } = info.triggerSpan;
  return { name: file.text.slice(start, start + length), kind: info.kind };
}

/** Where an imported name is declared. Renamed at the import, it would only get an `as`. */
function exportOf(project: Project, position: number, name: string): number | undefined {
  const found = definition(project, position);
  const isSameName = found && 'from' in found && project.code.slice(found.from, found.to) === name;
  return isSameName ? found.from : undefined;
}

function canTake({ kind, name: oldName }: Target, name: string): boolean {
  if (kind === ts.ScriptElementKind.string) return !/['"`\\\n]|\$\{/.test(name);
  if (!IDENTIFIER.test(name) || name.startsWith('#') !== oldName.startsWith('#')) return false;
  const isMember = /property|method|getter|setter|accessor|member/.test(kind);
  const token = ts.createScanner(ts.ScriptTarget.Latest, false, undefined, name).scan();
  const isReserved =
    token === ts.SyntaxKind.AwaitKeyword ||
    (token >= ts.SyntaxKind.FirstReservedWord && token <= ts.SyntaxKind.LastFutureReservedWord);
  return isMember || !isReserved;
}
