// @answer lets any text be a half
type Day = 'fri' | 'sat';
type Half = 'am' | 'pm';

export type Slot = `${Day}-${string}`;

export function slotOf(day: Day, half: Half): Slot {
  return `${day}-${half}`;
}

export type Handlers<T> = {
  [Key in keyof T & string as `on${Capitalize<Key>}Change`]: (value: T[Key]) => void;
};

// @answer does not capitalise the key
type Day = 'fri' | 'sat';
type Half = 'am' | 'pm';

export type Slot = `${Day}-${Half}`;

export function slotOf(day: Day, half: Half): Slot {
  return `${day}-${half}`;
}

export type Handlers<T> = {
  [Key in keyof T & string as `on${Key}Change`]: (value: T[Key]) => void;
};

// @answer gives every handler any property's value
type Day = 'fri' | 'sat';
type Half = 'am' | 'pm';

export type Slot = `${Day}-${Half}`;

export function slotOf(day: Day, half: Half): Slot {
  return `${day}-${half}`;
}

export type Handlers<T> = {
  [Key in keyof T & string as `on${Capitalize<Key>}Change`]: (value: T[keyof T]) => void;
};

// @answer leaves the handler of an optional property optional
type Day = 'fri' | 'sat';
type Half = 'am' | 'pm';
export type Slot = `${Day}-${Half}`;
export function slotOf(day: Day, half: Half): Slot {
  return `${day}-${half}`;
}
export type Handlers<T> = {
  [K in keyof T as `on${Capitalize<string & K>}Change`]: (value: T[K]) => void;
};
