import ts from 'typescript-6';

const LIBRARY = /^\/node_modules\/.*\.d\.[cm]?ts$/;

/**
 * TypeScript's registry forgets a file that a program stops using, and parses it again for other
 * options. This one keeps the libraries' declarations, whose syntax no option changes.
 */
export function createDocumentRegistry(): ts.DocumentRegistry {
  const registry = ts.createDocumentRegistry(true, '/');
  const forAnyOptions = 'libraries' as ts.DocumentRegistryBucketKey;
  const keepingLibraries =
    (usual: ts.DocumentRegistry['acquireDocumentWithKey']): typeof usual =>
    (name, path, settings, key, ...rest) =>
      LIBRARY.test(path)
        ? registry.acquireDocumentWithKey(name, path, settings, forAnyOptions, ...rest)
        : usual(name, path, settings, key, ...rest);

  return {
    ...registry,
    acquireDocumentWithKey: keepingLibraries((...all) => registry.acquireDocumentWithKey(...all)),
    updateDocumentWithKey: keepingLibraries((...all) => registry.updateDocumentWithKey(...all)),
    releaseDocumentWithKey: (path, key, kind = ts.ScriptKind.TS, format?: ts.ResolutionMode) => {
      if (!LIBRARY.test(path)) registry.releaseDocumentWithKey(path, key, kind, format);
    },
  };
}
