export interface Source<Item> {
  load: () => Promise<Array<Item>>;
}

export const groupsOf = <K, V>(source: Source<V>, keyOf: (item: V) => K) =>
  source.load().then((items) => {
    const keys = [...new Set(items.map(keyOf))];
    return new Map(keys.map((key) => [key, items.filter((item) => keyOf(item) === key)]));
  });

// @answer written from the task alone
export interface Source<T> {
  readonly load: () => Promise<T[]>;
}

export const groupsOf = async <Key, T>(source: Source<T>, keyOf: (item: T) => Key) =>
  (await source.load()).reduce((groups, item) => {
    const key = keyOf(item);
    return groups.set(key, [...(groups.get(key) ?? []), item]);
  }, new Map<Key, readonly T[]>());

// @answer asserts that the group exists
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
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(item);
  }
  return groups;
}
