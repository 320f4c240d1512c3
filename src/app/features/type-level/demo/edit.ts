import { ChangeEvent, changeOf, Form, keysOf, Patch } from './derived';

export type Texts<T> = Partial<Record<keyof T, string>>;

export interface Edit<T> {
  readonly patch: Patch<T>;
  readonly invalid: readonly (keyof T)[];
  readonly events: readonly ChangeEvent<T>[];
}

/** What the typed texts would change about `saved`. */
export function readEdit<T>(
  form: Form<T>,
  saved: T,
  texts: Texts<T>,
): Edit<T> {
  const patch: Patch<T> = {};
  const invalid: (keyof T)[] = [];
  for (const key of keysOf(form)) {
    const text = texts[key];
    const value =
      text === undefined ? saved[key] : form[key].parse(text);
    if (value === undefined) invalid.push(key);
    else if (value !== saved[key]) patch[key] = value;
  }
  const events = keysOf(form)
    .filter((key) => key in patch)
    .map((key) => changeOf(key, saved, { ...saved, ...patch }));
  return { patch, invalid, events };
}
