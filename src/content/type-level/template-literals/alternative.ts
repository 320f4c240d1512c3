type Join<A extends string, B extends string> = `${A}-${B}`;

export type Slot = Join<'fri' | 'sat', 'am' | 'pm'>;

export const slotOf = (day: 'fri' | 'sat', half: 'am' | 'pm') => `${day}-${half}` as const;

type HandlerName<Key> = Key extends string ? `on${Capitalize<Key>}Change` : never;

export type Handlers<T> = { [Key in keyof T as HandlerName<Key>]-?: (next: T[Key]) => void };
