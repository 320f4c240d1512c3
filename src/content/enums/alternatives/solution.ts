export const Slot = {
  Morning: 'morning',
  Noon: 'noon',
  Evening: 'evening',
} as const;

export type Slot = (typeof Slot)[keyof typeof Slot];

export type Daytime = typeof Slot.Morning | typeof Slot.Noon;

export function surcharge(slot: Slot): number {
  return slot === Slot.Evening ? 300 : 0;
}
