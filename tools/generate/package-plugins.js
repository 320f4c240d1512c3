import { readFileSync } from 'node:fs';
import link from '@angular/compiler-cli/linker/babel';
import babel from '@babel/core';

/**
 * Runs a Babel plug-in over the files that have something for it to do.
 * @param {{ name: string, files: RegExp, containing: RegExp, plugin: import('@babel/core').PluginItem }} options
 * @returns {import('esbuild').Plugin}
 */
function withBabel({ name, files, containing, plugin }) {
  return {
    name,
    setup(build) {
      build.onLoad({ filter: files }, async ({ path }) => {
        const code = readFileSync(path, 'utf8').replace(/^\/\/# sourceMappingURL=.*/m, '');
        if (!containing.test(code)) return { contents: code };
        const options = { filename: path, configFile: false, babelrc: false, compact: false };
        const result = await babel.transformAsync(code, { ...options, plugins: [plugin] });
        return { contents: result?.code ?? code };
      });
    },
  };
}

/** Angular's libraries are published partly compiled. Linked now, they need no compiler and no `eval` later. */
export const linkAngular = withBabel({
  name: 'link-angular',
  files: /\.mjs$/,
  containing: /\.ɵɵngDeclare/,
  plugin: [link, { sourceMapping: false }],
});

/** `range(0, Infinity)` and `repeat()` loop inside RxJS, which catches what the program's own guards throw. */
export const guardRxjsLoops = withBabel({
  name: 'guard-rxjs-loops',
  files: /[\\/]rxjs[\\/]dist[\\/]/,
  containing: /\b(while|for) \(/,
  plugin: /** @type {import('@babel/core').PluginObj} */ ({
    visitor: {
      Loop({ node }) {
        const guard = babel.template.statement.ast('globalThis.__guard?.();');
        node.body = babel.types.blockStatement([guard, node.body]);
      },
    },
  }),
});
