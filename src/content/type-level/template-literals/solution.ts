type Day = 'fri' | 'sat';
type Half = 'am' | 'pm';

export type Slot = `${Day}-${Half}`;

export function slotOf(day: Day, half: Half): Slot {
  return `${day}-${half}`;
}

export type Handlers<T> = {
  [Key in keyof T & string as `on${Capitalize<Key>}Change`]: (
    value: T[Key],
  ) => void;
};
