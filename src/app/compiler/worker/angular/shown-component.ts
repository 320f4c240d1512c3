import ts from 'typescript-6';
import { ShownComponent } from '../../sandbox/messages';
import type { Project } from '../project';
import { descendants } from '../syntax';

const STARTS_ANGULAR = /^(bootstrapApplication|bootstrapModule|createApplication)$/;

/** The program's last exported component, unless the program starts Angular itself. */
export function findShownComponent(project: Project): ShownComponent | undefined {
  const files = project.angular?.sourceFiles() ?? [];
  const startsAngular = files
    .filter(({ text }) => /bootstrap|createApplication/.test(text))
    .flatMap(descendants)
    .filter(ts.isCallExpression)
    .some(({ expression }) =>
      STARTS_ANGULAR.test(expression.getLastToken()?.getText() ?? expression.getText()),
    );
  if (startsAngular) return undefined;

  return project.files
    .flatMap(({ path }) => files.filter(({ fileName }) => fileName === path))
    .flatMap((file) =>
      file.statements
        .filter(ts.isClassDeclaration)
        .filter(isComponent)
        .flatMap((component) => {
          const name = exportedName(component, file);
          return name ? { path: file.fileName, name } : [];
        }),
    )
    .at(-1);
}

function isComponent(node: ts.ClassDeclaration): boolean {
  return (ts.getDecorators(node) ?? []).some((decorator) =>
    /^@(\w+\.)?Component\b/.test(decorator.getText()),
  );
}

function exportedName(node: ts.ClassDeclaration, file: ts.SourceFile): string | undefined {
  const flags = ts.getCombinedModifierFlags(node);
  if (flags & ts.ModifierFlags.Default) return 'default';
  if (flags & ts.ModifierFlags.Export) return node.name?.text;
  for (const other of descendants(file)) {
    if (ts.isExportSpecifier(other) && (other.propertyName ?? other.name).text === node.name?.text)
      return other.name.text;
    if (ts.isExportAssignment(other) && other.expression.getText() === node.name?.text)
      return 'default';
  }
  return undefined;
}
