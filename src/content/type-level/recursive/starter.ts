export interface Section {
  title: string;
  sections?: { title: string }[];
}

export function titlesOf(section: Section): string[] {
  const children = section.sections ?? [];
  return [section.title, ...children.map(({ title }) => title)];
}

export type DeepPartial<T> = Partial<T>;
