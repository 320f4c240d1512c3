export const refuse = (reason: string) => {
  throw new TypeError(reason);
};

export const readDish = (input: unknown) =>
  typeof input === 'string' ? input : refuse('Expected text');
