import { build } from 'esbuild';

/** The compiler reads files through the host that it is given, so Node's modules are never called. */
const STAND_INS = {
  typescript: 'module.exports = sharedTypeScript;',
  module: 'export const createRequire = () => undefined;',
  fs: 'export default {};',
  url: 'module.exports = {};',
  os: "export const EOL = '\\n';",
  path: "export * from 'pathe';",
};

/** All that it asks of Node: where it is, and figures for a profile that nobody reads. */
const PROCESS = `const process = {
  cwd: () => '/', hrtime: () => [0, 0], memoryUsage: () => ({ heapUsed: 0 }), env: {} };`;

/** `@angular/compiler-cli` for a browser: a module whose default export takes the TypeScript to use. */
export async function bundleAngularCompiler() {
  const { outputFiles, metafile } = await build({
    stdin: {
      contents: `export { NgtscProgram, NodeJSFileSystem, setFileSystem } from '@angular/compiler-cli';`,
      resolveDir: '.',
    },
    bundle: true,
    write: false,
    metafile: true,
    minify: true,
    format: 'iife',
    globalName: 'compiler',
    target: 'es2022',
    charset: 'utf8',
    legalComments: 'none',
    logLevel: 'error',
    define: { 'import.meta.url': '""' },
    banner: { js: `export default function (sharedTypeScript) { ${PROCESS}` },
    footer: { js: 'return compiler; }' },
    plugins: [
      {
        name: 'stand-ins',
        setup(plugin) {
          const filter = new RegExp(`^(${Object.keys(STAND_INS).join('|')})$`);
          plugin.onResolve({ filter }, ({ path }) => ({ path, namespace: 'stand-in' }));
          plugin.onLoad({ filter, namespace: 'stand-in' }, ({ path }) => ({
            contents: STAND_INS[/** @type {keyof STAND_INS} */ (path)],
            resolveDir: '.',
          }));
        },
      },
    ],
  });
  return { code: outputFiles[0]?.text ?? '', inputs: Object.keys(metafile.inputs) };
}
