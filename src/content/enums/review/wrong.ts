// @answer toggles the flags
export enum Course {
  Starter = 'starter',
  Main = 'main',
  Dessert = 'dessert',
}

export enum Handling {
  Chilled = 1,
  Fragile = 2,
  Upright = 4,
}

export interface Label {
  course: Course;
  handling: Handling;
}

const NAMES = ['Chilled', 'Fragile', 'Upright'] as const;

export function parseLabel(data: unknown): Label | undefined {
  if (typeof data !== 'object' || data === null) return undefined;
  if (!('course' in data && 'handling' in data)) return undefined;

  const course = Object.values(Course).find((value) => value === data.course);
  const { handling } = data;
  if (!course || typeof handling !== 'number') return undefined;
  if (!Number.isInteger(handling)) return undefined;
  if (handling < 0 || handling > 7) return undefined;
  return { course, handling };
}

export function instructions(label: Label): string[] {
  return NAMES.filter((name) => (label.handling & Handling[name]) !== 0);
}

export function waive(label: Label, handling: Handling): Label {
  return { ...label, handling: label.handling ^ handling };
}

// @answer lets a fraction through
export enum Course {
  Starter = 'starter',
  Main = 'main',
  Dessert = 'dessert',
}

export enum Handling {
  Chilled = 1,
  Fragile = 2,
  Upright = 4,
}

export interface Label {
  course: Course;
  handling: Handling;
}

const NAMES = ['Chilled', 'Fragile', 'Upright'] as const;

export function parseLabel(data: unknown): Label | undefined {
  if (typeof data !== 'object' || data === null) return undefined;
  if (!('course' in data && 'handling' in data)) return undefined;

  const course = Object.values(Course).find((value) => value === data.course);
  const { handling } = data;
  if (!course || typeof handling !== 'number') return undefined;
  if (handling < 0 || handling > 7) return undefined;
  return { course, handling };
}

export function instructions(label: Label): string[] {
  return NAMES.filter((name) => (label.handling & Handling[name]) !== 0);
}

export function waive(label: Label, handling: Handling): Label {
  return { ...label, handling: label.handling & ~handling };
}

// @answer refuses a label with no handling
export enum Course {
  Starter = 'starter',
  Main = 'main',
  Dessert = 'dessert',
}

export enum Handling {
  Chilled = 1,
  Fragile = 2,
  Upright = 4,
}

export interface Label {
  course: Course;
  handling: Handling;
}

const NAMES = ['Chilled', 'Fragile', 'Upright'] as const;

export function parseLabel(data: unknown): Label | undefined {
  if (typeof data !== 'object' || data === null) return undefined;
  if (!('course' in data && 'handling' in data)) return undefined;

  const course = Object.values(Course).find((value) => value === data.course);
  const { handling } = data;
  if (!course || typeof handling !== 'number') return undefined;
  if (!Number.isInteger(handling)) return undefined;
  if (handling <= 0 || handling > 7) return undefined;
  return { course, handling };
}

export function instructions(label: Label): string[] {
  return NAMES.filter((name) => (label.handling & Handling[name]) !== 0);
}

export function waive(label: Label, handling: Handling): Label {
  return { ...label, handling: label.handling & ~handling };
}
