import { readFileSync } from 'node:fs';

const SOURCE = 'node_modules/typescript-6/lib';

/** Undeclared exports that the worker or Angular's compiler uses. */
const INTERNALS = [
  'getTokenAtPosition',
  'matchFiles',
  'optionDeclarations',
  'setLocalizedDiagnosticMessages',
];

/** tsserver, and what watches files or builds incrementally. */
const NOT_FOR_A_BROWSER = /^server$|Watch|Builder|Incremental/;

/** @param {string} name */
const read = (name) => readFileSync(`${SOURCE}/${name}`, 'utf8').replaceAll('\r', '');

/**
 * Replaces every match, and fails if a new TypeScript has none.
 * @param {string} text
 * @param {RegExp} pattern
 * @param {(...groups: string[]) => string} replace
 */
function rewrite(text, pattern, replace) {
  if (text.search(pattern) < 0) throw new Error(`typescript.js no longer has ${String(pattern)}`);
  return text.replace(pattern, replace);
}

/**
 * Makes an ES module of the CommonJS one, with the public API that a browser can use.
 * @param {string} source
 */
function toModule(source) {
  const declared = /^ {4}(?:export )?(?:function|const|let|enum|class|namespace) (\w+)/gm;
  const wanted = new Set([...read('typescript.d.ts').matchAll(declared)].map(([, name]) => name));
  for (const name of INTERNALS) wanted.add(name);

  const exports = source.slice(0, source.indexOf('\nmodule.exports = '));
  const members = [...exports.matchAll(/^ {2}(\w+): \(\) => (\w+)/gm)]
    .filter(([, name = '']) => wanted.has(name) && !NOT_FOR_A_BROWSER.test(name))
    .map(([, name = '', local = '']) => `${name}: ${local}`);
  const body = source.slice(exports.length, source.indexOf('// src/server/'));
  return `${source.slice(0, source.indexOf('*/') + 2)}
    const __export = (target, all) => {
      for (const name in all) Object.defineProperty(target, name, { get: all[name], enumerable: true });
      return target;
    };
    ${body.replace(/^module\.exports = .*/m, '')}
    export default { ${members.join(', ')} };`;
}

/**
 * Tells the bundler that it may drop a namespace that nothing reads, and the refactorings.
 * @param {string} source
 */
function markPure(source) {
  const namespaces = rewrite(
    source,
    /^var (\w+) = \{\};\n__export\(\1, /gm,
    (_match, name) => `var ${name} = /* @__PURE__ */ __export({}, `,
  );
  return rewrite(namespaces, /^registerRefactor\(/gm, (call) => `0 && ${call}`);
}

/**
 * Each message is spelled out as a text, a key and a property, which a minifier must keep. Its code
 * serves for the last two.
 * @param {string} source
 */
function nameMessagesByCode(source) {
  /** @type {Map<string, string>} */
  const codes = new Map();
  const declared = rewrite(
    source,
    /^ {2}(\w+): diag\(\s*(\w+),([^,]+),\s*"\w+",/gm,
    (_match, name, code, category) => {
      codes.set(name, `_${code}`);
      return `_${code}: diag(${code},${category}, ${code},`;
    },
  );
  return rewrite(declared, /\bDiagnostics\.(\w+)/g, (use, name) =>
    codes.has(name) ? `Diagnostics.${String(codes.get(name))}` : use,
  );
}

function japaneseMessages() {
  /** @type {unknown} */
  const messages = JSON.parse(read('ja/diagnosticMessages.generated.json'));
  const byCode = Object.entries(/** @type {Record<string, string>} */ (messages)).map(
    ([key, text]) => [key.slice(key.lastIndexOf('_') + 1), text],
  );
  return JSON.stringify(Object.fromEntries(byCode));
}

/**
 * TypeScript for a browser, as one module whose default export is `ts`, and its messages in Japanese.
 * @type {import('./index.js').Generator}
 */
export const typescript = {
  packages: ['typescript-6', 'esbuild'],
  async generate() {
    const { transform } = await import('esbuild');
    const source = nameMessagesByCode(markPure(toModule(read('typescript.js'))));
    const { code } = await transform(source, {
      format: 'esm',
      target: 'es2022',
      minify: true,
      treeShaking: true,
      legalComments: 'inline',
      define: { process: 'undefined', require: 'undefined' },
    });
    return { 'typescript.js': code, 'japanese-messages.json': japaneseMessages() };
  },
};
