// @answer written another way
export type Payment =
  { id: number; kind: 'cash'; tendered: number } | { id: number; kind: 'card'; last4: string };

export type PickEach<T, K extends (T extends object ? keyof T : never)> = {
  [P in keyof T as P extends K ? P : never]: T[P];
};

export type Update<T> = T extends { kind: infer Kind } ? { kind: Kind } & Partial<T> : never;

interface ByPhone {
  readonly name: string;
  readonly phone: string;
  readonly email?: undefined;
}
interface ByEmail {
  readonly name: string;
  readonly email: string;
  readonly phone?: undefined;
}
export type Contact = ByPhone | ByEmail;

// @answer written from the task alone
export type Payment =
  { id: number; kind: 'cash'; tendered: number } | { id: number; kind: 'card'; last4: string };

type AnyKey<T> = T extends unknown ? keyof T : never;

export type PickEach<T, Keys extends AnyKey<T>> = { [K in keyof T as Extract<K, Keys>]: T[K] };

export type Update<T extends { kind: string }> = T extends unknown
  ? Partial<T> & { kind: T['kind'] }
  : never;

export type Contact = { name: string } & (
  { phone: string; email?: undefined } | { email: string; phone?: undefined }
);
