export enum Slot {
  Morning = 'morning',
  Noon = 'noon',
  Evening = 'evening',
}

export type Daytime = Slot.Morning | Slot.Noon;

export function surcharge(slot: Slot): number {
  return slot === Slot.Evening ? 300 : 0;
}
