// @answer does not distribute the update
export type Payment =
  { id: number; kind: 'cash'; tendered: number } | { id: number; kind: 'card'; last4: string };

type KeyOfEach<T> = T extends unknown ? keyof T : never;

export type PickEach<T, Keys extends KeyOfEach<T>> = T extends unknown
  ? Pick<T, Keys & keyof T>
  : never;

export type Update<T extends { kind: unknown }> = Pick<T, 'kind'> & Partial<Omit<T, 'kind'>>;

export type Contact = { name: string } & (
  { phone: string; email?: never } | { email: string; phone?: never }
);

// @answer allows both ways of contact
export type Payment =
  { id: number; kind: 'cash'; tendered: number } | { id: number; kind: 'card'; last4: string };

type KeyOfEach<T> = T extends unknown ? keyof T : never;

export type PickEach<T, Keys extends KeyOfEach<T>> = T extends unknown
  ? Pick<T, Keys & keyof T>
  : never;

export type Update<T extends { kind: unknown }> = T extends unknown
  ? Pick<T, 'kind'> & Partial<Omit<T, 'kind'>>
  : never;

export type Contact = { name: string } & ({ phone: string } | { email: string });

// @answer accepts any key
export type Payment =
  { id: number; kind: 'cash'; tendered: number } | { id: number; kind: 'card'; last4: string };

type KeyOfEach<T> = T extends unknown ? keyof T : never;

export type PickEach<T, Keys extends PropertyKey> = T extends unknown
  ? Pick<T, Keys & keyof T>
  : never;

export type Update<T extends { kind: unknown }> = T extends unknown
  ? Pick<T, 'kind'> & Partial<Omit<T, 'kind'>>
  : never;

export type Contact = { name: string } & (
  { phone: string; email?: never } | { email: string; phone?: never }
);
