// @answer takes any property's type as an id
export function createCatalogue<T, IdKey extends keyof T>(items: readonly T[], idKey: IdKey) {
  const byId = new Map<T[keyof T], T>();

  function find(id: T[keyof T]): T | undefined {
    return byId.get(id);
  }

  function put(item: T): void {
    byId.set(item[idKey], item);
  }

  function column<Key extends keyof T>(key: Key): T[Key][] {
    return [...byId.values()].map((item) => item[key]);
  }

  function groupBy<Label>(labelOf: (item: T) => Label) {
    const groups = new Map<Label, T[]>();
    for (const item of byId.values()) {
      const label = labelOf(item);
      groups.set(label, [...(groups.get(label) ?? []), item]);
    }
    return groups;
  }

  async function fill(load: () => Promise<readonly T[]>) {
    for (const item of await load()) put(item);
    return byId.size;
  }

  for (const item of items) put(item);
  return { find, put, column, groupBy, fill };
}

// @answer forgets which column was asked for
export function createCatalogue<T, IdKey extends keyof T>(items: readonly T[], idKey: IdKey) {
  const byId = new Map<T[IdKey], T>();

  function find(id: T[IdKey]): T | undefined {
    return byId.get(id);
  }

  function put(item: T): void {
    byId.set(item[idKey], item);
  }

  function column(key: keyof T) {
    return [...byId.values()].map((item) => item[key]);
  }

  function groupBy<Label>(labelOf: (item: T) => Label) {
    const groups = new Map<Label, T[]>();
    for (const item of byId.values()) {
      const label = labelOf(item);
      groups.set(label, [...(groups.get(label) ?? []), item]);
    }
    return groups;
  }

  async function fill(load: () => Promise<readonly T[]>) {
    for (const item of await load()) put(item);
    return byId.size;
  }

  for (const item of items) put(item);
  return { find, put, column, groupBy, fill };
}

// @answer moves a replaced item to the end
export function createCatalogue<T, IdKey extends keyof T>(items: readonly T[], idKey: IdKey) {
  const byId = new Map<T[IdKey], T>();

  function find(id: T[IdKey]): T | undefined {
    return byId.get(id);
  }

  function put(item: T): void {
    byId.delete(item[idKey]);
    byId.set(item[idKey], item);
  }

  function column<Key extends keyof T>(key: Key): T[Key][] {
    return [...byId.values()].map((item) => item[key]);
  }

  function groupBy<Label>(labelOf: (item: T) => Label) {
    const groups = new Map<Label, T[]>();
    for (const item of byId.values()) {
      const label = labelOf(item);
      groups.set(label, [...(groups.get(label) ?? []), item]);
    }
    return groups;
  }

  async function fill(load: () => Promise<readonly T[]>) {
    for (const item of await load()) put(item);
    return byId.size;
  }

  for (const item of items) put(item);
  return { find, put, column, groupBy, fill };
}
