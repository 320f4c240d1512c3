import { dirname, relative, resolve, sep } from 'node:path';
import { build } from 'esbuild';
import { licencesOf } from './licences.js';
import { bundleAngularCompiler } from './angular-compiler.js';

/** What programs may import: each package, with its entry points besides the main one. */
const PACKAGES = {
  '@angular/animations': ['browser'],
  '@angular/common': ['http'],
  '@angular/core': ['primitives/di', 'primitives/signals', 'rxjs-interop'],
  '@angular/forms': ['signals'],
  '@angular/platform-browser': ['animations', 'animations/async'],
  '@angular/router': [],
  '@lezer/common': [],
  '@lezer/css': [],
  '@lezer/highlight': [],
  '@lezer/html': [],
  '@lezer/javascript': [],
  '@lezer/lr': [],
  '@ngx-translate/core': [],
  '@ngx-translate/http-loader': [],
  '@standard-schema/spec': [],
  'jsonc-parser': [],
  rxjs: ['fetch', 'operators'],
  zod: [],
};

/** What else the worker downloads or holds as text, which the build's own list of licences misses. */
const OTHERS_SHIPPED = ['typescript-6', '@type-challenges/utils', 'node-inspect-extracted'].map(
  (name) => `node_modules/${name}`,
);

const ENTRIES = Object.entries(PACKAGES).flatMap(([name, others]) =>
  [name, ...others.map((other) => `${name}/${other}`)].map((entry) => ({ name, entry })),
);

/**
 * One script for a package, because its entry points share code. Each is evaluated when first imported.
 * @param {string} name
 */
async function bundlePackage(name) {
  const { guardRxjsLoops, linkAngular } = await import('./package-plugins.js');
  const own = ENTRIES.filter((item) => item.name === name).map(({ entry }) => entry);
  const others = ENTRIES.filter((item) => item.name !== name).map(({ entry }) => entry);
  const loaders = own.map((entry) => `'${entry}': () => require('${entry}')`);
  const { outputFiles, metafile } = await build({
    stdin: { contents: `Object.assign(entries, { ${loaders.join()} });`, resolveDir: '.' },
    bundle: true,
    write: false,
    metafile: true,
    minify: true,
    format: 'cjs',
    target: 'es2022',
    charset: 'utf8',
    legalComments: 'none',
    conditions: ['es2015', 'import', 'module'],
    // The `main` of jsonc-parser hides its imports from a bundler.
    mainFields: ['module', 'main'],
    // Angular's messages name its own classes.
    keepNames: /^@(angular|ngx-translate)/.test(name),
    external: others,
    plugins: [linkAngular, guardRxjsLoops],
    banner: { js: `(globalThis.kataPackages ??= []).push((entries, require) => {` },
    footer: { js: '});' },
  });

  /** @param {string} entry */
  const importsOf = (entry) => {
    const start = metafile.inputs['<stdin>']?.imports.find(({ original }) => original === entry);
    const reached = new Set([start?.path ?? '']);
    for (const path of reached)
      for (const imported of metafile.inputs[path]?.imports ?? []) reached.add(imported.path);
    return [...reached].filter((path) => others.includes(path));
  };
  return { code: outputFiles[0]?.text ?? '', inputs: Object.keys(metafile.inputs), importsOf };
}

/** @param {string} path */
const onDisk = (path) => `/${relative('.', resolve(path)).replaceAll(sep, '/')}`;

/**
 * Each package that programs may import, as texts by path: its declarations, and its code as
 * `runtime.js`. With them go Angular's compiler, and the licences of all these.
 * @type {import('./index.js').Generator}
 */
export const packages = {
  packages: [...Object.keys(PACKAGES), '@angular/compiler-cli'],
  async generate() {
    // Imported late, because they are slow to load and most installs generate nothing.
    const { declarationsOf } = await import('./package-types.js');
    const compiler = await bundleAngularCompiler();
    /** @type {Record<string, string>} */
    const files = { 'angular-compiler.js': compiler.code };
    /** @type {Record<string, object>} */
    const index = {};
    const inputs = [...compiler.inputs];

    for (const name of Object.keys(PACKAGES)) {
      const asset = `package-${name.replace('@', '').replace('/', '-')}`;
      const bundled = await bundlePackage(name);
      const folder = `/node_modules/${name}`;
      /** @type {Record<string, string>} */
      const texts = { [`${folder}/runtime.js`]: bundled.code };
      /** @type {Record<string, string>} */
      const exports = {};
      for (const { entry } of ENTRIES.filter((item) => item.name === name)) {
        const types = declarationsOf(entry, (other) =>
          ENTRIES.some((item) => item.entry === other && item.name !== name),
        );
        for (const [path, text] of types.texts) texts[onDisk(path)] = text;
        exports[`.${entry.slice(name.length)}`] = `.${onDisk(types.main).slice(folder.length)}`;
        const imports = [...new Set([...bundled.importsOf(entry), ...types.imports])];
        index[entry] = { name, asset, imports };
        inputs.push(...[...types.texts.keys()].map((path) => dirname(path)));
      }
      texts[`${folder}/package.json`] = JSON.stringify({
        name,
        type: 'module',
        types: exports['.'],
        exports,
      });
      files[`${asset}.json`] = JSON.stringify(texts);
      inputs.push(...bundled.inputs);
    }
    return {
      ...files,
      'licenses.txt': licencesOf([...inputs, ...OTHERS_SHIPPED]),
      'package-entries.ts': `export const PACKAGE_ENTRIES = ${JSON.stringify(index, null, 2)} as const;\n`,
    };
  },
};
