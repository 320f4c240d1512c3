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
