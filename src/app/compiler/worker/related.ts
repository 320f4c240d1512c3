import ts from 'typescript-6';
import { Place, Related } from '../analysis';
import { libraryName } from './definition';
import { Project } from './project';

const EXCERPT_LENGTH = 300;

/** The other places that a diagnostic names. One in a library is quoted, since it cannot be opened. */
export function relatedTo(
  { relatedInformation = [] }: ts.Diagnostic,
  project: Project,
  place: (from: number, to: number) => Place,
): Related[] {
  return relatedInformation.map(({ file, start = 0, length = 0, messageText }) => {
    const message = ts.flattenDiagnosticMessageText(messageText, '\n');
    if (!file) return { message };
    const own = project.fileNamed(file.fileName);
    if (own) return { message, ...place(own.offset + start, own.offset + start + length) };
    const lineStart = file.text.lastIndexOf('\n', start) + 1;
    const [line = ''] = file.text.slice(lineStart, start + EXCERPT_LENGTH).split('\n');
    return { message, library: libraryName(file.fileName), excerpt: line.trim() };
  });
}
