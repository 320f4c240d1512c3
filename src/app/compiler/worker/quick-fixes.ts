import ts from 'typescript-6';
import { QuickFix } from '../analysis';
import { FORMAT_SETTINGS } from './format';
import { Project } from './project';
import { toEdit } from './text-edits';

/** The compiler's fixes for the errors at a position or, with none there, on its line. */
export function quickFixes(project: Project, position: number): QuickFix[] {
  const file = project.fileAt(position);
  if (!file) return [];
  const at = position - file.offset;
  const errors = project
    .diagnostics()
    .filter((error) => error.file?.fileName === file.path)
    .map(({ start = 0, length = 0, code }) => ({ start, end: start + length, code }));
  const here = errors.filter(({ start, end }) => start <= at && at <= end);
  const onLine = errors.filter(({ start }) => !file.text.substring(start, at).includes('\n'));

  const fixes = (here.length > 0 ? here : onLine)
    .flatMap(({ start, end, code }) =>
      project.service.getCodeFixesAtPosition(file.path, start, end, [code], FORMAT_SETTINGS, {
        quotePreference: 'single',
      }),
    )
    .flatMap((fix) => toQuickFix(project, fix) ?? []);
  return [...new Map(fixes.map((fix) => [fix.description, fix])).values()];
}

/** Undefined for a fix that would install a package or change a library. */
function toQuickFix(
  project: Project,
  { description, changes }: ts.CodeFixAction,
): QuickFix | undefined {
  const edits = [];
  for (const { fileName, textChanges } of changes) {
    const file = project.fileNamed(fileName);
    if (!file) return undefined;
    edits.push(...textChanges.map((change) => toEdit(project, file, change)));
  }
  return edits.length > 0 ? { description, edits } : undefined;
}
