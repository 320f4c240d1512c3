import ts from 'typescript-6';
import { Analysis, Diagnostic, Place, TypeInfo } from '../analysis';
import { placeInConfig, readConfigFile } from './config-file';
import { hover } from './documentation';
import { findMissingFeatures } from './missing-features';
import { usesPage } from './page-use';
import { Project } from './project';
import { relatedTo } from './related';
import { UnplacedNote } from './settings';
import { findWideCharacters } from './wide-characters';

const MAX_NOTES = 20;

export function analyse(project: Project): Analysis {
  const place = placesIn(project.code);
  // Read again, for errors in the present language.
  const config = project.settings.configured && readConfigFile(project.files);
  const found = config
    ? [...config.errors, ...project.diagnostics()].map((error) => placeInConfig(config, error))
    : project.diagnostics();
  const diagnostics = found.map((diagnostic): Diagnostic => {
    const { file, start = 0, length = 0, code, messageText, category } = diagnostic;
    const own = file && project.fileNamed(file.fileName);
    // A complaint about the options, or about a file that the reader cannot open, goes at the top.
    const elsewhere = file && !own ? `${file.fileName.slice(1)}: ` : '';
    return {
      ...(own ? place(own.offset + start, own.offset + start + length) : place(0, 0)),
      code,
      message: elsewhere + ts.flattenDiagnosticMessageText(messageText, '\n'),
      related: relatedTo(diagnostic, project, place),
      ...(category === ts.DiagnosticCategory.Warning && { isWarning: true }),
    };
  });
  return {
    diagnostics: diagnostics.sort((a, b) => a.from - b.from),
    notes: findNotes(project, found).map(({ span, ...note }) => ({
      ...note,
      place: span && place(span.from, span.to),
    })),
    configured: project.settings.configured,
    usesPage: usesPage(project),
    queries: answerQueries(project),
    wideCharacters: findWideCharacters(project).map((found) => ({
      ...found,
      ...place(found.from, found.from + 1),
    })),
  };
}

/** Each remark once, at the first place that calls for it. */
function findNotes(project: Project, diagnostics: readonly ts.Diagnostic[]): UnplacedNote[] {
  const missing = project.files.flatMap((file) =>
    findMissingFeatures(
      file,
      diagnostics.filter((found) => found.file?.fileName === file.path),
    ),
  );
  const notes = new Map<string, UnplacedNote>();
  for (const note of [...project.settings.notes, ...missing]) {
    const key = `${note.kind} ${note.name}`;
    if (!notes.has(key)) notes.set(key, note);
  }
  return [...notes.values()].slice(0, MAX_NOTES);
}

function placesIn(text: string): (from: number, to: number) => Place {
  const source = ts.createSourceMapSource('', text);
  return (from, to) => {
    const { line, character } = source.getLineAndCharacterOfPosition(from);
    return { from, to, line: line + 1, column: character + 1 };
  };
}

/** `// ^?` asks for the type of whatever is above the caret. */
function answerQueries(project: Project): TypeInfo[] {
  const { code } = project;
  return [...code.matchAll(/(?<=\n)[ \t]*\/\/[ \t]*\^\?/g)].flatMap(({ 0: comment, index }) => {
    const above = code.lastIndexOf('\n', index - 2) + 1 + comment.indexOf('^');
    const info = above < index ? hover(project, above) : undefined;
    return info ? [{ from: index, to: index + comment.length, text: info.signature }] : [];
  });
}
