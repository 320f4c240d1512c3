export const SLOTS = ['base', 'target'] as const;

export type Slot = (typeof SLOTS)[number];
export type Pair<T> = Partial<Record<Slot, T>>;
