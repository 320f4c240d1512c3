// @answer leaves the rules writable
export type Rules<T> = {
  [Key in keyof T]?: (value: T[Key]) => boolean;
};

export function passes<T>(item: T, rules: Rules<T>): boolean {
  for (const key in rules) {
    const rule = rules[key];
    if (rule && !rule(item[key])) return false;
  }
  return true;
}

// @answer leaves the rules required
export type Rules<T> = {
  readonly [Key in keyof T]: (value: T[Key]) => boolean;
};

export function passes<T>(item: T, rules: Rules<T>): boolean {
  for (const key in rules) {
    const rule = rules[key];
    if (rule && !rule(item[key])) return false;
  }
  return true;
}

// @answer lets a rule return anything
export type Rules<T> = {
  readonly [Key in keyof T]?: (value: T[Key]) => unknown;
};

export function passes<T>(item: T, rules: Rules<T>): boolean {
  for (const key in rules) {
    const rule = rules[key];
    if (rule && !rule(item[key])) return false;
  }
  return true;
}

// @answer hides the undefined of an optional property
export type Rules<T> = {
  readonly [Key in keyof T]?: (value: NonNullable<T[Key]>) => boolean;
};

export function passes<T>(item: T, rules: Rules<T>): boolean {
  for (const key in rules) {
    const rule = rules[key];
    if (rule && !rule(item[key]!)) return false;
  }
  return true;
}
