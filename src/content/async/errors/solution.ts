export class SoldOutError extends Error {
  override name = 'SoldOutError';

  constructor(readonly dish: string) {
    super(`${dish} is sold out`);
  }
}

export async function place(
  send: () => Promise<number>,
): Promise<number> {
  try {
    return await send();
  } catch (error) {
    if (error instanceof SoldOutError) throw error;
    throw new Error('Order failed', { cause: error });
  }
}

export function messageOf(error: unknown): string {
  if (error instanceof Error) return error.message;
  return typeof error === 'string' ? error : 'Unknown error';
}
