// @answer written another way
interface Success<T> {
  readonly ok: true;
  readonly value: T;
}
interface Failure<E> {
  readonly ok: false;
  readonly error: E;
}
export type Result<T, E> = Success<T> | Failure<E>;

const succeed = <T>(value: T): Success<T> => ({ ok: true, value });
const fail = <const E>(error: E): Failure<E> => ({ ok: false, error });

export const parseGuests = (text: string) => {
  if (text === '' || /[^0-9]/.test(text)) return fail('not-a-number');
  return +text >= 5 ? succeed(+text) : fail('too-few');
};

export const attempt = <T>(action: () => Promise<T>): Promise<Result<T, unknown>> =>
  Promise.resolve()
    .then(action)
    .then(succeed, (error: unknown) => fail(error));

// @answer written from the task alone
interface Success<T> {
  readonly ok: true;
  readonly value: T;
}
interface Failure<E> {
  readonly ok: false;
  readonly error: E;
}
export type Result<T, E> = Success<T> | Failure<E>;

export function parseGuests(text: string): Result<number, 'too-few' | 'not-a-number'> {
  if (text === '' || [...text].some((c) => c < '0' || c > '9'))
    return { ok: false, error: 'not-a-number' };
  return +text >= 5 ? { ok: true, value: +text } : { ok: false, error: 'too-few' };
}

export async function attempt<T>(action: () => Promise<T>) {
  try {
    return { ok: true, value: await action() } as const;
  } catch (error) {
    return { ok: false, error } as const;
  }
}
