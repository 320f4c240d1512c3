export type Section = { readonly title: string; readonly sections?: readonly Section[] };

export function titlesOf(root: Section) {
  const titles: string[] = [];
  const waiting = [root];
  for (let next = waiting.shift(); next; next = waiting.shift()) {
    titles.push(next.title);
    waiting.unshift(...(next.sections ?? []));
  }
  return titles;
}

export type DeepPartial<T> = Partial<{
  [Key in keyof T]: DeepPartial<T[Key]>;
}>;

// @answer written from the task alone
export type Section = {
  readonly title: string;
  readonly sections?: readonly Section[];
};

export const titlesOf = ({ title, sections = [] }: Section): readonly string[] => [
  title,
  ...sections.flatMap(titlesOf),
];

export type DeepPartial<T> = T extends object ? { [K in keyof T]?: DeepPartial<T[K]> } : T;

// @answer maps every property without a condition
export interface Section {
  title: string;
  sections?: Readonly<Section>[];
}

export function titlesOf(section: Section): string[] {
  const children = section.sections ?? [];
  return [section.title, ...children.flatMap(titlesOf)];
}

export type DeepPartial<T> = { readonly [Key in keyof T]?: DeepPartial<T[Key]> };
