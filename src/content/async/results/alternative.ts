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
