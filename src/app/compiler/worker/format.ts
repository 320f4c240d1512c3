import ts from 'typescript-6';
import { TextEdit } from '../analysis';
import { isScript } from '../program';
import { Project } from './project';
import { toEdit } from './text-edits';

/** The style of the lessons' code. */
export const FORMAT_SETTINGS: ts.FormatCodeSettings = {
  ...ts.getDefaultFormatCodeSettings('\n'),
  indentSize: 2,
  tabSize: 2,
  insertSpaceAfterFunctionKeywordForAnonymousFunctions: true,
  insertSpaceAfterOpeningAndBeforeClosingEmptyBraces: false,
};

/** What would tidy the spacing and indentation of every TypeScript and JavaScript file. */
export function format(project: Project): TextEdit[] {
  return project.files
    .filter(({ path }) => isScript(path))
    .flatMap((file) =>
      project.service
        .getFormattingEditsForDocument(file.path, FORMAT_SETTINGS)
        .map((change) => toEdit(project, file, change)),
    )
    .filter(({ from, to, insert }) => project.code.slice(from, to) !== insert);
}
