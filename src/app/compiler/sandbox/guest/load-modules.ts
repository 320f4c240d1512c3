import type { NoteThrow } from './locate-errors';
import { requirePackage } from './packages';

export interface GuestModule {
  readonly path: string;
  /** Its static imports in order, each with its line in the buffer. */
  readonly imports: readonly { readonly name: string; readonly line?: number }[];
  /** The path that each imported name leads to, where it leads anywhere. */
  readonly resolved: Readonly<Record<string, string | undefined>>;
  readonly evaluate: (
    exports: object,
    require: (name: string) => object,
    noteThrow: NoteThrow,
  ) => Promise<void>;
}

/** Evaluates every module once, in order, each after the modules that it imports. Gives a way to their exports. */
export async function loadModules(
  modules: readonly GuestModule[],
  noteThrow: NoteThrow,
): Promise<(path: string) => object> {
  const exportsOf = new Map(modules.map((module) => [module, { __esModule: true }]));
  const visited = new Set<GuestModule>();

  const find = (importer: GuestModule, name: string, line?: number): GuestModule => {
    const module = modules.find(({ path }) => path === importer.resolved[name]);
    if (!module) throw noteThrow(new Error(`Cannot find module '${name}'`), line);
    return module;
  };

  const load = async (module: GuestModule): Promise<void> => {
    visited.add(module);
    for (const { name, line } of module.imports) {
      if (!module.resolved[name] && requirePackage(name)) continue;
      const imported = find(module, name, line);
      if (!visited.has(imported)) await load(imported);
    }
    const { evaluate } = module;
    const require = (name: string): object => {
      const packaged = module.resolved[name] ? undefined : requirePackage(name);
      if (packaged) return packaged;
      const imported = find(module, name);
      const exports = exportsOf.get(imported) ?? {};
      // Only a dynamic import() meets a module that has not started.
      if (!visited.has(imported))
        return Object.assign(
          load(imported).then(() => exports),
          { __esModule: true },
        );
      return exports;
    };
    await evaluate(exportsOf.get(module) ?? {}, require, noteThrow);
  };

  for (const module of modules) {
    if (!visited.has(module)) await load(module);
  }
  return (path) => [...exportsOf].find(([module]) => module.path === path)?.[1] ?? {};
}
