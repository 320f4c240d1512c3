import { transform } from 'esbuild';

/** Completion, hover, fixes, renaming and formatting are all from here on. */
const FIRST_SERVICE = '// src/services/_namespaces/ts.BreakpointResolver.ts';

/** What writes JavaScript. The checker uses the files that this leaves out. */
const TRANSFORMER =
  /^\/\/ src\/compiler\/transformers\/(?!utilities|declarations|classThis|namedEvaluation)/;

/** The only names by which the rest reaches those two. */
const ENTRY = /^(ts_\w+_exports|transform[A-Z]\w+)$/;

/** @param {string} source */
async function minify(source) {
  const { code } = await transform(source, {
    format: 'esm',
    target: 'es2022',
    minify: true,
    treeShaking: true,
    legalComments: 'inline',
    define: { process: 'undefined', require: 'undefined' },
  });
  return code;
}

/**
 * What one text declares at its top level and the other mentions.
 * @param {string} declaring
 * @param {string} using
 */
function namesShared(declaring, using) {
  const words = new Set(using.match(/\w+/g));
  return [...declaring.matchAll(/^(?:function\*?|var) (\w+)/gm)]
    .map(([, name = '']) => name)
    .filter((name) => words.has(name));
}

/**
 * Makes two minified modules, so that a first check need not wait for a quarter of TypeScript that it
 * never calls. The checker's `addTools` takes the default export of the other.
 * @param {string} source Declarations alone, without exports.
 * @param {string} exports What the checker's module ends with.
 */
export async function splitTypeScript(source, exports) {
  const [compiler = '', services] = source.split(FIRST_SERVICE);
  if (!services) throw new Error(`typescript.js no longer has ${FIRST_SERVICE}`);
  const files = compiler.split(/^(?=\/\/ src\/)/m);
  const checker = files.filter((file) => !TRANSFORMER.test(file)).join('');
  const tools = files.filter((file) => TRANSFORMER.test(file)).join('') + services;

  const entries = namesShared(tools, checker)
    .filter((name) => ENTRY.test(name))
    .join();
  const body = await minify(`${tools}\nprovide([${entries}]);`);
  const borrowed = namesShared(checker, body).join();
  return {
    checker: await minify(`${checker}
      var ${entries};
      export const addTools = (load) => load([${borrowed}], (all) => ([${entries}] = all));
      ${exports}`),
    tools: await minify(`export default ([${borrowed}], provide) => (() => {${body}})();`),
  };
}
