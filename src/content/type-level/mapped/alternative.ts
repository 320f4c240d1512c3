type Rule<Value> = (value: Value) => boolean;

export type Rules<Item> = { +readonly [Name in keyof Item]+?: Rule<Item[Name]> };

export function passes<T>(item: T, rules: Rules<T>) {
  let passed = true;
  for (const key in item) passed &&= rules[key]?.(item[key]) ?? true;
  return passed;
}
