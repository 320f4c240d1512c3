type Entries = Record<string, (() => object) | undefined>;

/** What each package's script adds to the global `kataPackages`. */
type Package = (entries: Entries, require: (name: string) => object | undefined) => void;

const entries: Entries = {};
const loaded = new Map<string, object | undefined>();

/** The exports of a package's entry point, or undefined if no script has brought it. */
export function requirePackage(name: string): object | undefined {
  const { kataPackages = [] } = globalThis as { kataPackages?: Package[] };
  for (const register of kataPackages.splice(0)) register(entries, requirePackage);
  if (!loaded.has(name) && Object.hasOwn(entries, name)) loaded.set(name, entries[name]?.());
  return loaded.get(name);
}
