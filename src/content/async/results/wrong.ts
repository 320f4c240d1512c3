// @answer trusts Number
export type Result<T, E> = { ok: true; value: T } | { ok: false; error: E };

export function parseGuests(text: string): Result<number, 'not-a-number' | 'too-few'> {
  if (Number.isNaN(Number(text))) return { ok: false, error: 'not-a-number' };
  const guests = Number(text);
  if (guests < 5) return { ok: false, error: 'too-few' };
  return { ok: true, value: guests };
}

export async function attempt<T>(action: () => Promise<T>): Promise<Result<T, unknown>> {
  try {
    return { ok: true, value: await action() };
  } catch (error) {
    return { ok: false, error };
  }
}

// @answer calls the action outside the try
export type Result<T, E> = { ok: true; value: T } | { ok: false; error: E };

export function parseGuests(text: string): Result<number, 'not-a-number' | 'too-few'> {
  if (!/^\d+$/.test(text)) return { ok: false, error: 'not-a-number' };
  const guests = Number(text);
  if (guests < 5) return { ok: false, error: 'too-few' };
  return { ok: true, value: guests };
}

export async function attempt<T>(action: () => Promise<T>): Promise<Result<T, unknown>> {
  const pending = action();
  try {
    return { ok: true, value: await pending };
  } catch (error) {
    return { ok: false, error };
  }
}

// @answer lets the error be any string
export type Result<T, E> = { ok: true; value: T } | { ok: false; error: E };

export function parseGuests(text: string): Result<number, string> {
  if (!/^\d+$/.test(text)) return { ok: false, error: 'not-a-number' };
  const guests = Number(text);
  if (guests < 5) return { ok: false, error: 'too-few' };
  return { ok: true, value: guests };
}

export async function attempt<T>(action: () => Promise<T>): Promise<Result<T, unknown>> {
  try {
    return { ok: true, value: await action() };
  } catch (error) {
    return { ok: false, error };
  }
}
