// @answer reverses each group
export interface Source<T> {
  load(): Promise<T[]>;
}

export async function groupsOf<T, Key>(
  source: Source<T>,
  keyOf: (item: T) => Key,
): Promise<Map<Key, T[]>> {
  const groups = new Map<Key, T[]>();
  for (const item of await source.load()) {
    const key = keyOf(item);
    const group = groups.get(key) ?? [];
    group.unshift(item);
    groups.set(key, group);
  }
  return groups;
}

// @answer forgets to store a new group
export interface Source<T> {
  load(): Promise<T[]>;
}

export async function groupsOf<T, Key>(
  source: Source<T>,
  keyOf: (item: T) => Key,
): Promise<Map<Key, T[]>> {
  const groups = new Map<Key, T[]>();
  for (const item of await source.load()) {
    const key = keyOf(item);
    const group = groups.get(key) ?? [];
    group.push(item);
  }
  return groups;
}

// @answer drops items with a falsy key
export interface Source<T> {
  load(): Promise<T[]>;
}

export async function groupsOf<T, Key>(
  source: Source<T>,
  keyOf: (item: T) => Key,
): Promise<Map<Key, T[]>> {
  const groups = new Map<Key, T[]>();
  for (const item of await source.load()) {
    const key = keyOf(item);
    if (!key) continue;
    const group = groups.get(key) ?? [];
    group.push(item);
    groups.set(key, group);
  }
  return groups;
}

// @answer takes only string and number keys
export interface Source<T> {
  load(): Promise<T[]>;
}
export async function groupsOf<T, Key extends string | number>(
  source: Source<T>,
  keyOf: (item: T) => Key,
): Promise<Map<Key, T[]>> {
  const groups: Map<Key, T[]> = new Map();
  for (const item of await source.load()) {
    const k = keyOf(item);
    groups.set(k, [...(groups.get(k) ?? []), item]);
  }
  return groups;
}
