export type Payment =
  | { id: number; kind: 'cash'; tendered: number }
  | { id: number; kind: 'card'; last4: string };

export type PickEach<T, Keys extends keyof T> = Pick<T, Keys>;

export type Update<T> = Partial<T>;

export type Contact = { name: string; phone?: string; email?: string };
