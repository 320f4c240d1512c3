type Join<A extends string, B extends string> = `${A}-${B}`;

export type Slot = Join<'fri' | 'sat', 'am' | 'pm'>;

export const slotOf = (day: 'fri' | 'sat', half: 'am' | 'pm') => `${day}-${half}` as const;

type HandlerName<Key> = Key extends string ? `on${Capitalize<Key>}Change` : never;

export type Handlers<T> = { [Key in keyof T as HandlerName<Key>]-?: (next: T[Key]) => void };

// @answer written from the task alone
type Day = 'fri' | 'sat';
type Half = 'am' | 'pm';

export type Slot = `${Day}-${Half}`;

export const slotOf = (day: Day, half: Half) => (day + '-' + half) as Slot;

export type Handlers<T> = {
  readonly [K in keyof T as K extends string ? `on${Capitalize<K>}Change` : never]-?: (
    value: T[K],
  ) => void;
};
