import { dirname, relative, resolve, sep } from 'node:path';

const APP = resolve('src/app');
const SHARED = ['ui', 'core', 'catering'];

/**
 * What each top-level folder may import besides itself and the shared folders.
 * @type {Record<string, string[] | undefined>}
 */
const MAY_IMPORT = {
  shell: ['course'],
  features: ['course', 'editor', 'compiler'],
  course: ['editor', 'compiler'],
  editor: ['compiler'],
};

/**
 * Why `file` may not import `specifier`, or undefined when it may.
 * @param {string} file
 * @param {string} specifier
 * @returns {string | undefined}
 */
export function importProblem(file, specifier) {
  const [layer = '', feature] = relative(APP, file).split(sep);
  // Files at the root wire the application together.
  if (feature === undefined) return undefined;

  if (/^@angular\/(platform-browser\/)?animations/.test(specifier)) {
    return layer === 'features' && feature === 'animations'
      ? undefined
      : 'Only features/animations may import the deprecated animation package.';
  }
  if (!specifier.startsWith('.')) return undefined;

  const [toLayer = '', toFeature] = relative(APP, resolve(dirname(file), specifier)).split(sep);
  if (toLayer === layer) {
    return layer === 'features' && toFeature !== feature
      ? 'No feature may import another.'
      : undefined;
  }
  const allowed = ['..', ...SHARED, ...(MAY_IMPORT[layer] ?? [])];
  return allowed.includes(toLayer) ? undefined : `${layer} may not import ${toLayer}.`;
}

/** @type {import('eslint').Rule.RuleModule} */
const oneWayImports = {
  create(context) {
    /** @param {{ source?: import('estree').Expression | null }} node */
    const check = ({ source }) => {
      if (source?.type !== 'Literal') return;
      const message = importProblem(context.filename, String(source.value));
      if (message) context.report({ node: source, message });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};

/** @type {import('eslint').Linter.Config} */
export const importRules = {
  files: ['src/app/**/*.ts'],
  plugins: { kata: { rules: { 'one-way-imports': oneWayImports } } },
  rules: { 'kata/one-way-imports': 'error' },
};
