// @answer says that `refuse` returns `void`
export function refuse(reason: string): void {
  throw new Error(reason);
}

export function readDish(value: unknown): string {
  if (typeof value !== 'string') refuse('Not a dish');
  return value as string;
}

// @answer asserts where it should test
export function refuse(reason: string): never {
  throw new Error(reason);
}

export function readDish(value: unknown): string {
  if (value === null || value === undefined) refuse('Not a dish');
  return value as string;
}

// @answer turns numbers into text
export function refuse(reason: string): never {
  throw new Error(reason);
}

export function readDish(value: unknown): string {
  if (typeof value === 'number') return String(value);
  if (typeof value !== 'string') refuse('Not a dish');
  return value;
}

// @answer throws for the empty string
export function refuse(reason: string): never {
  throw new Error(reason);
}
export function readDish(value: unknown): string {
  return value && typeof value === 'string' ? value : refuse('Not a dish');
}
