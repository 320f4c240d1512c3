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
