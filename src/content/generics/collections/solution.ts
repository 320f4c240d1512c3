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
    groups.set(key, group);
  }
  return groups;
}
