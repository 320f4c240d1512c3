import ts from 'typescript-6';
import { PAGE_GLOBALS } from '../../../../generated/page-globals';
import { Project } from './project';
import { descendants } from './syntax';

const NAMES = new Set(PAGE_GLOBALS.split(' '));

/** Whether a program needs a page to run in: it uses Angular, or a value that only a page has. */
export function usesPage(project: Project): boolean {
  if (project.usesAngular) return true;
  return project.sourceFiles
    .flatMap(descendants)
    .filter(ts.isIdentifier)
    .filter((name) => NAMES.has(name.text) && isEvaluated(name))
    .some((name) => isPageGlobal(name, project.program.getTypeChecker()));
}

/** A type is erased, and so is a check's `typesOnly`. */
function isEvaluated(name: ts.Identifier): boolean {
  return !ts.findAncestor(
    name,
    (node) =>
      ts.isTypeQueryNode(node) ||
      ts.isPartOfTypeNode(node) ||
      (ts.isCallExpression(node) && node.expression.getText() === 'typesOnly'),
  );
}

function isPageGlobal(name: ts.Identifier, checker: ts.TypeChecker): boolean {
  const { parent } = name;
  const symbol = ts.isShorthandPropertyAssignment(parent)
    ? checker.getShorthandAssignmentValueSymbol(parent)
    : checker.getSymbolAtLocation(name);
  const declaration = symbol?.valueDeclaration;
  return (
    declaration !== undefined &&
    !ts.isTypeElement(declaration) &&
    declaration.getSourceFile().fileName.endsWith('/lib.dom.d.ts')
  );
}
