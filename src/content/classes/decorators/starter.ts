export function atLeast(minimum: number) {
  return (method: unknown, context: ClassMethodDecoratorContext) => {};
}
