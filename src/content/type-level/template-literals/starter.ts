type Day = 'fri' | 'sat';
type Half = 'am' | 'pm';

export type Slot = string;

export function slotOf(day: Day, half: Half): Slot {
  return day + '-' + half;
}

export type Handlers<T> = {
  [Key in keyof T]: (value: T[Key]) => void;
};
