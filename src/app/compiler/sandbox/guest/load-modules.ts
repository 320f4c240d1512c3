export interface GuestModule {
  readonly path: string;
  /** The names in its static imports, in order. */
  readonly imports: readonly string[];
  /** The path that each imported name leads to, where it leads anywhere. */
  readonly resolved: Readonly<Record<string, string | undefined>>;
  readonly evaluate: (exports: object, require: (name: string) => object) => Promise<void>;
}

/** Evaluates every module once, in order, each after the modules that it imports. */
export async function loadModules(modules: readonly GuestModule[]): Promise<void> {
  const exportsOf = new Map(modules.map((module) => [module, { __esModule: true }]));
  const visited = new Set<GuestModule>();

  const find = (importer: GuestModule, name: string): GuestModule => {
    const module = modules.find(({ path }) => path === importer.resolved[name]);
    if (!module) throw new Error(`Cannot find module '${name}'`);
    return module;
  };

  const load = async (module: GuestModule): Promise<void> => {
    visited.add(module);
    for (const name of module.imports) {
      const imported = find(module, name);
      if (!visited.has(imported)) await load(imported);
    }
    const { evaluate } = module;
    await evaluate(exportsOf.get(module) ?? {}, (name) => {
      const imported = find(module, name);
      const exports = exportsOf.get(imported) ?? {};
      // Only a dynamic import() meets a module that has not started.
      if (!visited.has(imported))
        return Object.assign(
          load(imported).then(() => exports),
          { __esModule: true },
        );
      return exports;
    });
  };

  for (const module of modules) {
    if (!visited.has(module)) await load(module);
  }
}
