export interface Source<Item> {
  load: () => Promise<Array<Item>>;
}

export const groupsOf = <K, V>(source: Source<V>, keyOf: (item: V) => K) =>
  source.load().then((items) => {
    const keys = [...new Set(items.map(keyOf))];
    return new Map(keys.map((key) => [key, items.filter((item) => keyOf(item) === key)]));
  });
