import ts from 'typescript-6';
import { TextEdit } from '../analysis';
import { ProgramFile } from '../program';
import { Project } from './project';

/** Places a change to one file in the buffer, and keeps it off the `// @filename:` lines around it. */
export function toEdit(
  project: Project,
  file: ProgramFile,
  { span, newText }: ts.TextChange,
): TextEdit {
  const first = file.offset > 0 && file.text.startsWith('\n') ? 1 : 0;
  const start = Math.max(span.start, first);
  const end = Math.max(span.start + span.length, first);
  const touchesNextFile = end === file.text.length && file !== project.files.at(-1);
  const needsBreak = touchesNextFile && !(file.text.slice(0, start) + newText).endsWith('\n');
  return {
    from: file.offset + start,
    to: file.offset + end,
    insert: needsBreak ? `${newText}\n` : newText,
  };
}
