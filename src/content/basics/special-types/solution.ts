export function refuse(reason: string): never {
  throw new Error(reason);
}

export function readDish(value: unknown): string {
  if (typeof value !== 'string') refuse('Not a dish');
  return value;
}
