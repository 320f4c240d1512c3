type Rule<Value> = (value: Value) => boolean;

export type Rules<Item> = { +readonly [Name in keyof Item]+?: Rule<Item[Name]> };

export function passes<T>(item: T, rules: Rules<T>) {
  let passed = true;
  for (const key in item) passed &&= rules[key]?.(item[key]) ?? true;
  return passed;
}

// @answer written from the task alone
export type Rules<T> = Readonly<Partial<{ [K in keyof T]: (value: T[K]) => boolean }>>;

export function passes<T>(item: T, rules: Rules<T>): boolean {
  for (const key in rules) {
    const rule = rules[key];
    if (rule && !rule(item[key])) return false;
  }
  return true;
}
