import ts from 'typescript-6';
import { Completion, TypeInfo } from '../analysis';
import { Project } from './project';

export const HOVER_LENGTH = 1000;

export const COMPLETION_PREFERENCES: ts.UserPreferences = {
  includeCompletionsWithInsertText: true,
  quotePreference: 'single',
};

export function typeAt(project: Project, position: number): TypeInfo | undefined {
  const file = project.fileAt(position);
  const info =
    file && project.service.getQuickInfoAtPosition(file.path, position - file.offset, HOVER_LENGTH);
  if (!file || !info) return undefined;
  const from = file.offset + info.textSpan.start;
  return {
    from,
    to: from + info.textSpan.length,
    text: ts.displayPartsToString(info.displayParts),
  };
}

export function completionsAt(project: Project, position: number): Completion[] {
  const file = project.fileAt(position);
  if (!file) return [];
  const found = project.service.getCompletionsAtPosition(
    file.path,
    position - file.offset,
    COMPLETION_PREFERENCES,
  );
  return (found?.entries ?? []).map(({ name, kind, sortText, insertText, replacementSpan }) => ({
    label: name,
    kind,
    sortText,
    insert: replacementSpan && {
      text: insertText ?? name,
      from: file.offset + replacementSpan.start,
    },
  }));
}
