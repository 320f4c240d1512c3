import ts from 'typescript-6';
import { Emitted } from '../analysis';
import { Project } from './project';

export function emit(project: Project): Emitted {
  return { javascript: emitAll(project, false), declarations: emitAll(project, true) };
}

function emitAll(project: Project, declarations: boolean): string {
  return project.sourceFiles
    .flatMap(({ fileName }) => {
      const { outputFiles, diagnostics } = project.service.getEmitOutput(
        fileName,
        declarations,
        declarations,
      );
      const complaints = diagnostics.map(
        ({ code, messageText }) =>
          `// TS${code}: ${ts.flattenDiagnosticMessageText(messageText, '\n// ')}\n`,
      );
      const wanted = outputFiles.filter(
        ({ name }) => /\.d\.[cm]?ts(\.map)?$/.test(name) === declarations,
      );
      const outputs = wanted.map(({ name, text }) =>
        project.files.length > 1 || wanted.length > 1
          ? `// @filename: ${name.slice(1)}\n${text}`
          : text,
      );
      return [...complaints, ...outputs];
    })
    .join('\n');
}
