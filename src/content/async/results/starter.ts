export type Result<T, E> = T;

export function parseGuests(text: string) {
  return Number(text);
}

export function attempt(action: () => Promise<unknown>) {
  return action();
}
