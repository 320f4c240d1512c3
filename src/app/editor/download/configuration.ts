import { VERSIONS } from '../../../../generated/versions';
import { Outline } from '../../compiler/analysis';

/** The name of the project, and of its folder. */
export const PROJECT_NAME = 'kata-project';

const ANGULAR_TOOLS = ['build', 'cli', 'compiler', 'compiler-cli'].map(
  (name) => `@angular/${name}`,
);
const CHALLENGE_TYPES = '@type-challenges/utils';
const BUNDLE = 'esbuild src/main.ts --bundle --format=esm --target=es2022 --sourcemap';

/** The bundler decides what is written, where, and in which kind of module. */
const LEFT_TO_BUNDLER =
  /^(out|rootDir|baseUrl|declaration|composite|incremental|tsBuildInfo|noEmit|emit(BOM|Decl)|inlineSource|importHelpers)/;

function toJson(value: object): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

function versionsOf(names: readonly string[]): Record<string, string | undefined> {
  return Object.fromEntries([...names].sort().map((name) => [name, VERSIONS[name]]));
}

/** Pins the versions that Kata itself has. */
export function packageJson(
  { angular, packages }: Outline,
  inBrowser: boolean,
  code: string,
): string {
  const types = code.includes(CHALLENGE_TYPES) ? [CHALLENGE_TYPES] : [];
  const start = inBrowser
    ? `${BUNDLE} --outdir=src/app/.bundle --servedir=src/app --serve=127.0.0.1:8000`
    : `${BUNDLE} --outdir=dist --platform=node && node --enable-source-maps dist/main.js`;
  return toJson({
    name: PROJECT_NAME,
    private: true,
    type: 'module',
    scripts: angular ? { ng: 'ng', start: 'ng serve', build: 'ng build' } : { start, check: 'tsc' },
    dependencies: versionsOf(angular ? [...packages, 'tslib'] : packages),
    devDependencies: angular
      ? versionsOf([...ANGULAR_TOOLS, ...types, 'typescript'])
      : { ...versionsOf([...types, 'esbuild']), typescript: VERSIONS['typescript-6'] },
  });
}

/** The program's own options, as far as a bundled project can have them. */
export function tsconfigJson({ angular, compilerOptions }: Outline): string {
  const kept = Object.entries(compilerOptions).filter(([name]) => !LEFT_TO_BUNDLER.test(name));
  const paths = Object.entries(compilerOptions['paths'] ?? {}).map(
    ([pattern, targets]) => [pattern, [targets].flat().map(inAppFolder)] as const,
  );
  return toJson({
    compilerOptions: {
      ...Object.fromEntries(kept),
      module: 'preserve',
      moduleResolution: 'bundler',
      skipLibCheck: true,
      paths: paths.length > 0 ? Object.fromEntries(paths) : undefined,
      ...(angular ? forAngular(compilerOptions['lib']) : { noEmit: true }),
    },
    angularCompilerOptions: angular?.options,
    include: ['src/main.ts', 'src/app/**/*.d.ts'],
  });
}

function inAppFolder(path: unknown): string {
  return `./src/app/${String(path).replace(/^\.?\//, '')}`;
}

/** Angular's CLI has its own target, and TypeScript 5.9, which lacks ES2025 and keeps the DOM in three parts. */
function forAngular(lib: unknown): object {
  const names = [lib]
    .flat()
    .flatMap((name) => (typeof name === 'string' ? name.replace(/^es2025/i, 'ESNext') : []));
  return {
    target: 'ES2022',
    lib: [...new Set([...names, 'DOM', 'DOM.Iterable', 'DOM.AsyncIterable'])],
    ignoreDeprecations: undefined,
  };
}

/** Serves the files that the preview's `fetch` can get, at the same addresses. */
export function angularJson(hasStyles: boolean): string {
  const build = {
    builder: '@angular/build:application',
    options: {
      browser: 'src/main.ts',
      index: 'src/index.html',
      tsConfig: 'tsconfig.json',
      assets: [{ input: 'src/app', glob: '**/*.{css,html,json}', ignore: ['styles.css'] }],
      styles: hasStyles ? ['src/app/styles.css'] : [],
    },
    configurations: {
      production: { outputHashing: 'all' },
      development: { optimization: false, extractLicenses: false, sourceMap: true },
    },
    defaultConfiguration: 'production',
  };
  const serve = {
    builder: '@angular/build:dev-server',
    options: { buildTarget: `${PROJECT_NAME}:build:development` },
  };
  return toJson({
    $schema: './node_modules/@angular/cli/lib/config/schema.json',
    version: 1,
    cli: { analytics: false },
    projects: {
      [PROJECT_NAME]: {
        projectType: 'application',
        root: '',
        sourceRoot: 'src',
        architect: { build, serve },
      },
    },
  });
}
