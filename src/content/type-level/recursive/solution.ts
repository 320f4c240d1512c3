export interface Section {
  title: string;
  sections?: Section[];
}

export function titlesOf(section: Section): string[] {
  const children = section.sections ?? [];
  return [section.title, ...children.flatMap(titlesOf)];
}

export type DeepPartial<T> = T extends object
  ? { [Key in keyof T]?: DeepPartial<T[Key]> }
  : T;
