export type Daytime = 'morning' | 'noon';
export type Slot = Daytime | 'evening';

export const Slot = Object.freeze({ Evening: 'evening', Noon: 'noon', Morning: 'morning' });

const YEN = { morning: 0, noon: 0, evening: 300 };

export const surcharge = (slot: Slot) => YEN[slot];

// @answer written from the task alone
export const Slot = Object.freeze({ Morning: 'morning', Noon: 'noon', Evening: 'evening' });

export type Slot = 'morning' | 'noon' | 'evening';

export type Daytime = Exclude<Slot, 'evening'>;

export const surcharge = (slot: Slot) => (slot === 'evening' ? 300 : 0);
