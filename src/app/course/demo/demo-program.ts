import { Options } from '../../compiler/options';
import { Program, splitFiles } from '../../compiler/program';
import { Demo, Sources } from './demo';
import { LANGUAGE_FILES, SHARED_SOURCES, STYLES } from './shared-sources';
import { usedStrings } from './used-strings';

const STARTER = 'app/course/demo/frame/start';
const RELATIVE_PATH = /'(\.\.?\/[^'\n]+)'/g;

/** What Kata's own tsconfig.json asks beyond `strict`. */
const OPTIONS: Options = {
  lib: ['ES2023', 'DOM'],
  noImplicitOverride: true,
  noImplicitReturns: true,
  noUncheckedIndexedAccess: true,
};

/** Makes programs of one demo: its files at their real paths, over the rest of Kata that they import. */
export class DemoProgram {
  /** The files of the tour, and the strings that they use, as one text. */
  readonly original: string;

  private readonly readOnly: Sources;
  private readonly main: string;

  constructor(
    private readonly demo: Demo,
    support: Sources = {},
  ) {
    this.readOnly = { ...SHARED_SOURCES, ...support };
    this.main = `import { start } from './${demo.starter ?? STARTER}';
import { componentIn } from './app/course/demo/frame/component-in';
import * as root from '.${this.pathOf(demo.root).replace(/\.ts$/, '')}';

void start(componentIn(root));
`;
    const shown = demo.tour.map(({ name, code }) => section(this.pathOf(name), code)).join('');
    const source = [shown, ...Object.values(this.importedBy(shown))].join('\n');
    const strings = Object.entries(LANGUAGE_FILES).map(([path, json]) =>
      section(`/${path}`, usedStrings(json, source)),
    );
    this.original = shown + strings.join('');
  }

  /** The path in the program of a file of the tour. */
  pathOf(name: string): string {
    return resolve(name, `/${this.demo.folder}/`);
  }

  /** The program whose editable text is `code`. */
  of(code: string): Program {
    return {
      code,
      options: OPTIONS,
      support: { ...this.importedBy(code), '/styles.css': STYLES },
    };
  }

  /** Only these are supplied, because each package that a file imports is downloaded. */
  private importedBy(code: string): Sources {
    const own = splitFiles(code).map(({ path, text }) => [path, text] as const);
    const reached = new Map([...own, ['/main.ts', this.main]]);
    // A Map's iteration goes on to what is added during it.
    for (const [importer, importerText] of reached) {
      for (const [, name = ''] of importerText.matchAll(RELATIVE_PATH)) {
        for (const path of [resolve(name, importer), resolve(`${name}.ts`, importer)]) {
          const text = this.readOnly[path.slice(1)];
          if (text !== undefined && !reached.has(path)) reached.set(path, text);
        }
      }
    }
    for (const [path] of own) reached.delete(path);
    return Object.fromEntries(reached);
  }
}

function section(path: string, text: string): string {
  return `// @filename: ${path.slice(1)}\n${text}`;
}

function resolve(name: string, from: string): string {
  return new URL(name, `file://${from}`).pathname;
}
