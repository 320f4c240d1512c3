import ts from 'typescript-6';
import { Emitted } from '../analysis';
import { AngularCompilation } from './angular/angular-compilation';
import { Project } from './project';

export function emit(project: Project): Emitted {
  const javascript = project.angular
    ? emitAngular(project, project.angular)
    : emitAll(project, false);
  return { javascript, declarations: emitAll(project, true) };
}

/** What the preview runs, with each template turned into a function. */
function emitAngular({ files }: Project, angular: AngularCompilation): string {
  const emitted = angular.emit();
  return files
    .flatMap(({ path }) => {
      const text = emitted.get(path)?.javascript?.replace(/\/\/# sourceMappingURL=.*$/, '');
      if (text === undefined) return [];
      const name = path.slice(1).replace(/\.([cm]?)tsx?$/, '.$1js');
      return files.length > 1 ? `// @filename: ${name}\n${text}` : text;
    })
    .join('\n');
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
