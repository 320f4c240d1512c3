// @answer is content with any one wanted day
export enum Day {
  None = 0,
  Mon = 1 << 0,
  Tue = 1 << 1,
  Wed = 1 << 2,
  Thu = 1 << 3,
  Fri = 1 << 4,
  Weekdays = Mon | Tue | Wed | Thu | Fri,
}

export function covers(schedule: Day, wanted: Day): boolean {
  return (schedule & wanted) !== 0;
}

export function skip(schedule: Day, days: Day): Day {
  return schedule & ~days;
}

// @answer toggles the days
export enum Day {
  None = 0,
  Mon = 1 << 0,
  Tue = 1 << 1,
  Wed = 1 << 2,
  Thu = 1 << 3,
  Fri = 1 << 4,
  Weekdays = Mon | Tue | Wed | Thu | Fri,
}

export function covers(schedule: Day, wanted: Day): boolean {
  return (schedule & wanted) === wanted;
}

export function skip(schedule: Day, days: Day): Day {
  return schedule ^ days;
}

// @answer takes a plain number for the schedule
export enum Day {
  None = 0,
  Mon = 1 << 0,
  Tue = 1 << 1,
  Wed = 1 << 2,
  Thu = 1 << 3,
  Fri = 1 << 4,
  Weekdays = Mon | Tue | Wed | Thu | Fri,
}

export function covers(schedule: number, wanted: Day): boolean {
  return (schedule & wanted) === wanted;
}

export function skip(schedule: Day, days: Day): Day {
  return schedule & ~days;
}

// @answer removes the days only when all are there
export enum Day {
  None = 0,
  Mon = 1 << 0,
  Tue = 1 << 1,
  Wed = 1 << 2,
  Thu = 1 << 3,
  Fri = 1 << 4,
  Weekdays = Mon | Tue | Wed | Thu | Fri,
}

export function covers(schedule: Day, wanted: Day): boolean {
  return (schedule & wanted) === wanted;
}

export function skip(schedule: Day, days: Day): Day {
  return covers(schedule, days) ? schedule - days : schedule;
}
