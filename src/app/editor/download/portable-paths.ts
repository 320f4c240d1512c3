/** What Windows refuses in a name, or drops from its end. */
const REFUSED = /[<>:"|?*\\\p{Cc}]|[. ]$|(?<=^(?:con|prn|aux|nul|com\d|lpt\d))(?=\.|$)/giu;

/**
 * A relative path for each of these, which stays inside its folder and is its own on every system.
 * Most are unchanged.
 */
export function portablePaths(paths: readonly string[]): Map<string, string> {
  const partsOf = (path: string): string[] =>
    path.split('/').flatMap((part) => part.replace(REFUSED, '_') || []);
  const keyOf = (path: string): string => path.normalize().toLowerCase();
  const folders = paths
    .map(partsOf)
    .flatMap((parts) => parts.map((_, depth) => parts.slice(0, depth).join('/')));
  const taken = new Set(folders.map(keyOf));

  return new Map(
    paths.map((path) => {
      const wanted = partsOf(path).join('/');
      let name = wanted;
      for (let copy = 2; taken.has(keyOf(name)); copy++)
        name = wanted.replace(/((\.d)?\.\w+)?$/, `(${copy})$&`);
      taken.add(keyOf(name));
      return [path, name];
    }),
  );
}
