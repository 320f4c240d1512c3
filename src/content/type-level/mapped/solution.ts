export type Rules<T> = {
  readonly [Key in keyof T]?: (value: T[Key]) => boolean;
};

export function passes<T>(item: T, rules: Rules<T>): boolean {
  for (const key in rules) {
    const rule = rules[key];
    if (rule && !rule(item[key])) return false;
  }
  return true;
}
