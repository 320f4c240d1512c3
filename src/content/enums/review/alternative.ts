// @answer uses plain objects
export const Course = { Starter: 'starter', Main: 'main', Dessert: 'dessert' } as const;
export const Handling = { Chilled: 1, Fragile: 2, Upright: 4 } as const;
export type Label = {
  readonly course: (typeof Course)[keyof typeof Course];
  readonly handling: number;
};

function isLabel(data: unknown): data is Label {
  return (
    data instanceof Object &&
    'course' in data &&
    'handling' in data &&
    Object.values(Course).some((course) => course === data.course) &&
    [0, 1, 2, 3, 4, 5, 6, 7].some((sum) => sum === data.handling)
  );
}

export const parseLabel = (data: unknown) => (isLabel(data) ? data : undefined);

export const instructions = ({ handling }: Label): readonly string[] =>
  Object.entries(Handling)
    .filter(([, bit]) => handling & bit)
    .map(([name]) => name);

export const waive = (label: Label, handling: number): Label => ({
  course: label.course,
  handling: label.handling - (label.handling & handling),
});

// @answer written from the task alone
export const Course = { Starter: 'starter', Main: 'main', Dessert: 'dessert' } as const;
export type Course = (typeof Course)[keyof typeof Course];

export const Handling = { Chilled: 1, Fragile: 2, Upright: 4 } as const;

export type Label = { course: Course; handling: number };

export function parseLabel(data: unknown) {
  if (!data || typeof data !== 'object') return;
  if (!('course' in data && 'handling' in data)) return;
  const course = Object.values(Course).find((each) => each === data.course);
  const { handling } = data;
  if (!course || typeof handling !== 'number') return;
  if (![0, 1, 2, 3, 4, 5, 6, 7].includes(handling)) return;
  return { course, handling };
}

export const instructions = (label: Label) =>
  Object.entries(Handling)
    .filter(([, bit]) => label.handling & bit)
    .map(([name]) => name);

export const waive = (label: Label, handling: number): Label => ({
  ...label,
  handling: label.handling & ~handling,
});
