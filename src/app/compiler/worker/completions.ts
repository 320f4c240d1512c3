import ts from 'typescript-6';
import { Completion } from '../analysis';
import { Project } from './project';

export const COMPLETION_PREFERENCES: ts.UserPreferences = {
  includeCompletionsWithInsertText: true,
  quotePreference: 'single',
};

export function completionsAt(project: Project, position: number): Completion[] {
  const file = project.fileAt(position);
  if (!file) return [];
  const found = project.service.getCompletionsAtPosition(
    file.path,
    position - file.offset,
    COMPLETION_PREFERENCES,
  );
  return (found?.entries ?? []).map(({ name, sortText, insertText, replacementSpan }) => ({
    label: name,
    sortText,
    insert: replacementSpan && {
      text: insertText ?? name,
      from: file.offset + replacementSpan.start,
    },
  }));
}
