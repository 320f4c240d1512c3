import { readFileSync } from 'node:fs';

const SOURCE = 'node_modules/typescript-6/lib';

const MODULE_EXPORTS = '\nmodule.exports = ';

/** Undeclared exports that the worker or Angular's compiler uses. */
const INTERNALS = [
  'getTokenAtPosition',
  'matchFiles',
  'optionDeclarations',
  'setLocalizedDiagnosticMessages',
];

/** The methods of a language service that the worker calls. */
const SERVICES = [
  'findRenameLocations',
  'getCodeFixesAtPosition',
  'getCompilerOptionsDiagnostics',
  'getCompletionEntryDetails',
  'getCompletionsAtPosition',
  'getDefinitionAtPosition',
  'getEmitOutput',
  'getEncodedSyntacticClassifications',
  'getFormattingEditsForDocument',
  'getProgram',
  'getQuickInfoAtPosition',
  'getRenameInfo',
  'getSignatureHelpItems',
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
 * The default export: the public API that a browser can use.
 * @param {string} source
 */
function exportsOf(source) {
  const declared = /^ {4}(?:export )?(?:function|const|let|enum|class|namespace) (\w+)/gm;
  const wanted = new Set([...read('typescript.d.ts').matchAll(declared)].map(([, name]) => name));
  for (const name of INTERNALS) wanted.add(name);

  const exports = source.slice(0, source.indexOf(MODULE_EXPORTS));
  const members = [...exports.matchAll(/^ {2}(\w+): \(\) => (\w+)/gm)]
    .filter(([, name = '']) => wanted.has(name) && !NOT_FOR_A_BROWSER.test(name))
    .map(([, name = '', local = '']) => `${name}: ${local}`);
  return `export default { ${members.join(', ')} };`;
}

/**
 * The code of the CommonJS module, without its wrapper and tsserver.
 * @param {string} source
 */
function declarationsOf(source) {
  const body = source.slice(source.indexOf(MODULE_EXPORTS), source.indexOf('// src/server/'));
  return `var __export = (target, all) => {
      for (const name in all) Object.defineProperty(target, name, { get: all[name], enumerable: true });
      return target;
    };
    ${body.replace(/^module\.exports = .*/m, '')}`;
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
 * Takes the other methods off the language service, so that the bundler drops what only they use.
 * @param {string} source
 */
function keepUsedServices(source) {
  return rewrite(source, /^function createLanguageService\([^]*?^\}/m, (service) => {
    const listed = rewrite(service, /(?<=^ {2}const ls = \{\n)[^}]+/m, (members) =>
      members.replace(/^ +(\w+).*\n/gm, (member, /** @type {string} */ name) =>
        SERVICES.includes(name) ? member : '',
      ),
    );
    // The bundler never drops an inner function, even one that nothing else names.
    return rewrite(listed, /^ {2}function (\w+)\([^]*?^ {2}\}\n/gm, (declaration, name) =>
      new RegExp(`\\b${name}\\b`).test(listed.replace(declaration, '')) ? declaration : '',
    );
  });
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
 * TypeScript for a browser: a module whose default export is `ts`, the tools that it needs for
 * anything but checking, and its messages in Japanese.
 * @type {import('./index.js').Generator}
 */
export const typescript = {
  packages: ['typescript-6', 'esbuild'],
  async generate() {
    const { splitTypeScript } = await import('./split-typescript.js');
    const source = read('typescript.js');
    const licence = source.slice(0, source.indexOf('*/') + 2);
    const { checker, tools } = await splitTypeScript(
      nameMessagesByCode(markPure(keepUsedServices(declarationsOf(source)))),
      exportsOf(source),
    );
    return {
      'typescript.js': licence + checker,
      'typescript-tools.js': licence + tools,
      'japanese-messages.json': japaneseMessages(),
    };
  },
};
