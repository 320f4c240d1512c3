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
  [Key in keyof T]: T[Key] extends object ? DeepPartial<T[Key]> : T[Key];
}>;
