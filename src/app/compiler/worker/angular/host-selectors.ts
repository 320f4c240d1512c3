import ts from 'typescript-6';
import { ShownComponent } from '../../sandbox/messages';
import { descendants } from '../syntax';

/** Angular's name for a component that gives none. */
const DEFAULT_SELECTOR = 'ng-component';

/** The selector of each component that is shown or bootstrapped, which a page needs an element for. */
export function findHostSelectors(
  program: ts.Program,
  files: readonly ts.SourceFile[],
  shown: ShownComponent | undefined,
): string[] {
  const checker = program.getTypeChecker();
  const file = shown && program.getSourceFile(shown.path);
  const module = file && checker.getSymbolAtLocation(file);
  const exported = shown && module && checker.tryGetMemberInModuleExports(shown.name, module);
  const types = exported
    ? [checker.getTypeOfSymbol(exported)]
    : files
        .flatMap(descendants)
        .flatMap(bootstrappedBy)
        .map((component) => checker.getTypeAtLocation(component));
  return types
    .flatMap((type) => type.getSymbol()?.valueDeclaration ?? [])
    .filter(ts.isClassDeclaration)
    .map((component) => selectorOf(component, checker));
}

/** The component in a bootstrap call, or those in an NgModule's `bootstrap`. */
function bootstrappedBy(node: ts.Node): readonly ts.Expression[] {
  if (ts.isCallExpression(node) && /\bbootstrap(Application)?$/.test(node.expression.getText()))
    return node.arguments.slice(0, 1);
  return isProperty(node, 'bootstrap') && ts.isArrayLiteralExpression(node.initializer)
    ? node.initializer.elements
    : [];
}

function selectorOf(component: ts.ClassDeclaration, checker: ts.TypeChecker): string {
  const property = (ts.getDecorators(component) ?? [])
    .flatMap(descendants)
    .find((node) => isProperty(node, 'selector'));
  const type = property && checker.getTypeAtLocation(property.initializer);
  return type?.isStringLiteral() && type.value ? type.value : DEFAULT_SELECTOR;
}

function isProperty(node: ts.Node, name: string): node is ts.PropertyAssignment {
  return ts.isPropertyAssignment(node) && 'text' in node.name && node.name.text === name;
}
