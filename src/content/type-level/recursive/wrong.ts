// @answer lists a section after its children
export interface Section {
  title: string;
  sections?: Section[];
}

export function titlesOf(section: Section): string[] {
  const children = section.sections ?? [];
  return [...children.flatMap(titlesOf), section.title];
}

export type DeepPartial<T> = T extends object ? { [Key in keyof T]?: DeepPartial<T[Key]> } : T;

// @answer drops repeated titles
export interface Section {
  title: string;
  sections?: Section[];
}

export function titlesOf(section: Section): string[] {
  const children = section.sections ?? [];
  return [...new Set([section.title, ...children.flatMap(titlesOf)])];
}

export type DeepPartial<T> = T extends object ? { [Key in keyof T]?: DeepPartial<T[Key]> } : T;

// @answer stops at the second level
export interface Section {
  title: string;
  sections?: Section[];
}

export function titlesOf(section: Section): string[] {
  const children = section.sections ?? [];
  return [section.title, ...children.flatMap(titlesOf)];
}

export type DeepPartial<T> = T extends object ? { [Key in keyof T]?: Partial<T[Key]> } : T;

// @answer stops at an optional property
export interface Section {
  title: string;
  sections?: Section[];
}
export function titlesOf(section: Section): string[] {
  return [section.title, ...(section.sections ?? []).flatMap(titlesOf)];
}
export type DeepPartial<T> = {
  [K in keyof T]?: T[K] extends object ? DeepPartial<T[K]> : T[K];
};
