export enum Day {
  None,
  Mon,
  Tue,
  Wed = 4,
  Thu = 8,
  Fri = 16,
  Weekdays = 0b11111,
}

export const skip = (schedule: Day, days: Day): Day => (schedule | days) ^ days;
export const covers = (schedule: Day, wanted: Day) => skip(wanted, schedule) === Day.None;

// @answer written from the task alone
export const enum Day {
  None = 0,
  Mon = 1,
  Tue = 2,
  Wed = 4,
  Thu = 8,
  Fri = 16,
  Weekdays = 0b11111,
}

export const covers = (schedule: Day, wanted: Day) => (schedule | wanted) === schedule;

export const skip = (schedule: Day, days: Day) => (schedule ^ (schedule & days)) as Day;
