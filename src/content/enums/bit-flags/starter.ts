export enum Day {
  None,
  Mon,
  Tue,
  Wed,
  Thu,
  Fri,
}

export function covers(schedule: Day, wanted: Day): boolean {
  return schedule === wanted;
}

export function skip(schedule: Day, days: Day): Day {
  return schedule - days;
}
