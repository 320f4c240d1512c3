export type Rules<T> = {
  [Key in keyof T]: (value: unknown) => boolean;
};

export function passes<T>(item: T, rules: Rules<T>): boolean {
  for (const key in rules) {
    const rule = rules[key];
    if (rule && !rule(item[key])) return false;
  }
  return true;
}
