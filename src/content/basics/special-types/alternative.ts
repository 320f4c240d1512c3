export const refuse = (reason: string) => {
  throw new TypeError(reason);
};

export const readDish = (input: unknown) =>
  typeof input === 'string' ? input : refuse('Expected text');

// @answer written from the task alone
export const refuse = (reason: string): never => {
  throw new Error(reason);
};

export const readDish = (value: unknown) =>
  typeof value === 'string' ? (value as string) : refuse('Not a dish');
