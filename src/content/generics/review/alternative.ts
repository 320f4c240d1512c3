// @answer written another way
interface Catalogue<Item, Id> {
  find(id: Id): Item | undefined;
  put(item: Item): void;
  column<Key extends keyof Item>(key: Key): readonly Item[Key][];
  groupBy<Label>(labelOf: (item: Item) => Label): ReadonlyMap<Label, readonly Item[]>;
  fill(load: () => Promise<Item[]>): Promise<number>;
}

export const createCatalogue = <Item extends object, Key extends keyof Item>(
  items: readonly Item[],
  idKey: Key,
): Catalogue<Item, Item[Key]> => {
  const held = [...items];
  return {
    find: (id) => held.find((item) => item[idKey] === id),
    put(item) {
      const at = held.findIndex((other) => other[idKey] === item[idKey]);
      held[at < 0 ? held.length : at] = item;
    },
    column: (key) => held.map((item) => item[key]),
    groupBy<Label>(labelOf: (item: Item) => Label) {
      const labels = [...new Set(held.map((item) => labelOf(item)))];
      return new Map(
        labels.map((label) => [label, held.filter((item) => labelOf(item) === label)]),
      );
    },
    fill(load) {
      return load().then((loaded) => {
        loaded.forEach((item) => this.put(item));
        return held.length;
      });
    },
  };
};

// @answer written from the task alone
export function createCatalogue<T extends object, K extends keyof T>(
  items: readonly T[],
  idKey: K,
) {
  const held = [...items];
  function put(item: T) {
    const index = held.findIndex((other) => other[idKey] === item[idKey]);
    held[index < 0 ? held.length : index] = item;
  }
  return {
    find: (id: T[K]) => held.find((item) => item[idKey] === id),
    put,
    column: <C extends keyof T>(key: C) => held.map((item) => item[key]),
    groupBy: <L>(labelOf: (item: T) => L) => Map.groupBy(held, labelOf),
    async fill(load: () => Promise<T[]>) {
      (await load()).forEach(put);
      return held.length;
    },
  };
}
