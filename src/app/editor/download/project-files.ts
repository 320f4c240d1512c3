import { Outline } from '../../compiler/analysis';
import { filesOf, isServed, Program } from '../../compiler/program';
import { angularJson, packageJson, PROJECT_NAME, tsconfigJson } from './configuration';
import { indexHtml } from './index-html';
import { portablePaths } from './portable-paths';

/** These become part of the project's own files of the same names. */
const MERGED = ['/index.html', '/tsconfig.json'];

/** A project's texts by path. The program's files are all in `src/app`, apart from those written here. */
export function projectFiles(
  program: Program,
  outline: Outline,
  readme: string,
): Record<string, string> {
  const texts = new Map([
    ...Object.entries(program.support ?? {}),
    ...filesOf(program).map(({ path, text }) => [path, text.replace(/^\n/, '')] as const),
  ]);
  const names = portablePaths([...new Set([...MERGED, ...texts.keys()])]);
  const copied = [...texts].filter(([path]) => !MERGED.includes(path));
  const { angular } = outline;
  const hasStyles = texts.has('/styles.css');
  // Node's `fetch` has no server to ask for the program's files.
  const fetchesFiles = /\bfetch\b/.test(program.code) && copied.some(([path]) => isServed(path));
  const inBrowser = outline.usesPage || fetchesFiles;
  const page = texts.get('/index.html') ?? '';

  return {
    ...Object.fromEntries(copied.map(([path, text]) => [`src/app/${names.get(path) ?? ''}`, text])),
    '.gitignore': '.angular\ndist\nnode_modules\n',
    'README.md': `# ${PROJECT_NAME}\n\n${readme}\n\n\`\`\`sh\nnpm install\nnpm start\n\`\`\`\n`,
    'package.json': packageJson(outline, inBrowser, program.code),
    'tsconfig.json': tsconfigJson(outline),
    'src/main.ts': mainTs(outline, (path) => specifierOf(names.get(path) ?? '')),
    ...(angular && {
      'angular.json': angularJson(hasStyles),
      'src/index.html': indexHtml(page, angular.hosts, ['<base href="/" />']),
    }),
    ...(!angular &&
      inBrowser && {
        'src/app/index.html': indexHtml(
          page,
          [],
          [
            ...(hasStyles ? ['<link rel="stylesheet" href="styles.css" />'] : []),
            '<script type="module" src=".bundle/main.js"></script>',
          ],
        ),
      }),
  };
}

/** As a string literal. */
function specifierOf(name: string): string {
  const path = `./app/${name.replace(/\.ts$/, '').replace(/\.([cm]?)tsx?$/, '.$1js')}`;
  return /^[\w./-]+$/.test(path) ? `'${path}'` : JSON.stringify(path);
}

/** Runs every file in order, and shows a component with the preview's providers. */
function mainTs({ roots, angular }: Outline, specifier: (path: string) => string): string {
  const imports = roots
    .filter((path) => !/\.(json|d\.[cm]?ts)$/.test(path))
    .map((path) => `import ${specifier(path)};\n`);
  if (!angular?.shown) return imports.join('') || 'export {};\n';

  const { shown, entries } = angular;
  const providers = [
    {
      entry: '@angular/animations',
      line: "import { provideAnimations } from '@angular/platform-browser/animations';\n",
      call: 'provideAnimations()',
    },
    {
      entry: '@angular/router',
      line: "import { provideRouter } from '@angular/router';\n",
      call: 'provideRouter([])',
    },
  ].filter(({ entry }) => entries.includes(entry));
  const name = /^[\w$]+$/.test(shown.name) ? shown.name : JSON.stringify(shown.name);
  const from = specifier(shown.path);
  return [
    "import { bootstrapApplication } from '@angular/platform-browser';\n",
    ...providers.map(({ line }) => line),
    ...imports.map((line) =>
      line === `import ${from};\n` ? `import { ${name} as Root } from ${from};\n` : line,
    ),
    `\nbootstrapApplication(Root, { providers: [${providers.map(({ call }) => call).join(', ')}] })`,
    '.catch(console.error);\n',
  ].join('');
}
