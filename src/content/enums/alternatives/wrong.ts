// @answer makes the type from the names, not the values
export const Slot = {
  Morning: 'morning',
  Noon: 'noon',
  Evening: 'evening',
} as const;

export type Slot = keyof typeof Slot;

export type Daytime = typeof Slot.Morning | typeof Slot.Noon;

export function surcharge(slot: Slot): number {
  return slot === 'Evening' ? 300 : 0;
}

// @answer leaves the members writable
export const Slot = {
  Morning: 'morning' as const,
  Noon: 'noon' as const,
  Evening: 'evening' as const,
};

export type Slot = (typeof Slot)[keyof typeof Slot];

export type Daytime = typeof Slot.Morning | typeof Slot.Noon;

export function surcharge(slot: Slot): number {
  return slot === Slot.Evening ? 300 : 0;
}

// @answer gives every member the type of all three
export const Slot: Readonly<Record<'Morning' | 'Noon' | 'Evening', Slot>> = {
  Morning: 'morning',
  Noon: 'noon',
  Evening: 'evening',
} as const;

export type Slot = Daytime | 'evening';

export type Daytime = 'morning' | 'noon';

export function surcharge(slot: Slot): number {
  return slot === Slot.Evening ? 300 : 0;
}

// @answer lets `surcharge` take any string
export const Slot = {
  Morning: 'morning',
  Noon: 'noon',
  Evening: 'evening',
} as const;

export type Slot = (typeof Slot)[keyof typeof Slot];

export type Daytime = typeof Slot.Morning | typeof Slot.Noon;

export function surcharge(slot: string): number {
  return slot === Slot.Evening ? 300 : 0;
}
