// @answer written another way
export class SoldOutError extends Error {
  dish: string;
  constructor(dish: string) {
    super(dish + ' is sold out');
    this.name = 'SoldOutError';
    this.dish = dish;
  }
}

export const place = (send: () => Promise<number>) =>
  send().catch((cause: unknown) => {
    throw cause instanceof SoldOutError ? cause : new Error('Order failed', { cause });
  });

export const messageOf = (error: unknown) =>
  typeof error === 'string' ? error : error instanceof Error ? error.message : 'Unknown error';

// @answer written from the task alone
export class SoldOutError extends Error {
  dish: string;
  constructor(dish: string) {
    super();
    this.dish = dish;
    this.name = 'SoldOutError';
    this.message = dish + ' is sold out';
  }
}

export function place(send: () => Promise<number>): Promise<number> {
  return send().catch((error: unknown) => {
    throw error instanceof SoldOutError ? error : new Error('Order failed', { cause: error });
  });
}

export function messageOf(error: unknown) {
  if (typeof error === 'string') return error;
  return error instanceof Error ? error.message : 'Unknown error';
}
