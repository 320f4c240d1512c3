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
