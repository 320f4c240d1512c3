import ts from 'typescript-6';

/**
 * Calls the preview's guard at the top of every loop and function. A frame may share the page's
 * thread, where nothing else could stop it.
 */
export const guardLoops: ts.TransformerFactory<ts.SourceFile> = (context) => {
  const { factory } = context;
  const guard = (): ts.Expression =>
    factory.createCallExpression(factory.createIdentifier('__guard'), undefined, []);

  const guarded = (body: ts.Node): ts.Node => {
    if (ts.isExpression(body)) return factory.createComma(guard(), body);
    const first = factory.createExpressionStatement(guard());
    return ts.isBlock(body)
      ? factory.updateBlock(body, [first, ...body.statements])
      : factory.createBlock([first, body as ts.Statement]);
  };
  const visit = (node: ts.Node): ts.Node => {
    const body = ts.isIterationStatement(node, false)
      ? node.statement
      : ts.isFunctionLike(node) && 'body' in node && node.body;
    const visitChild = (child: ts.Node): ts.Node =>
      child === body ? guarded(visit(child)) : visit(child);
    return ts.visitEachChild(node, visitChild, context);
  };
  return (file) => ts.visitEachChild(file, visit, context);
};
