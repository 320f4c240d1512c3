export type Daytime = 'morning' | 'noon';
export type Slot = Daytime | 'evening';

export const Slot = Object.freeze({ Evening: 'evening', Noon: 'noon', Morning: 'morning' });

const YEN = { morning: 0, noon: 0, evening: 300 };

export const surcharge = (slot: Slot) => YEN[slot];
