import ts from 'typescript-6';
import { Definition } from '../analysis';
import { Project } from './project';

const EXCERPT_LINES = 40;
const DOC_COMMENT = /^[ \t]*\/\*\*[^]*?\*\/\s*?\n/gm;

/** Where the name at a position is declared. The reader's own declaration wins over a library's. */
export function definition(project: Project, position: number): Definition | undefined {
  const file = project.fileAt(position);
  const found =
    (file && project.service.getDefinitionAtPosition(file.path, position - file.offset)) ?? [];
  for (const { fileName, textSpan, kind } of found) {
    const home = project.fileNamed(fileName);
    if (!home) continue;
    const isWholeFile = kind === ts.ScriptElementKind.scriptElement || textSpan.start === 0;
    // A file's text begins with the line break of its `// @filename:` line.
    const from = home.offset + (isWholeFile && home.offset > 0 ? 1 : textSpan.start);
    return { from, to: textSpan.length < home.text.length ? from + textSpan.length : from };
  }
  return found[0] && quote(project, found[0]);
}

/** A library's file as readers know it, such as `lib.es5.d.ts`. */
export function libraryName(path: string): string {
  return path.replace(/^\/node_modules\/(typescript\/lib\/)?/, '');
}

function quote(project: Project, found: ts.DefinitionInfo): Definition | undefined {
  const source = project.program.getSourceFile(found.fileName);
  if (!source) return undefined;
  const { start, length } = found.contextSpan ?? found.textSpan;
  const lines = source.text
    .slice(start, start + length)
    .replace(DOC_COMMENT, '')
    .split(/\r?\n/)
    .filter((line) => line.trim());
  return {
    library: libraryName(found.fileName),
    excerpt: (lines.length > EXCERPT_LINES ? [...lines.slice(0, EXCERPT_LINES), '…'] : lines).join(
      '\n',
    ),
  };
}
