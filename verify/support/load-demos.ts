import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { runInThisContext } from 'node:vm';
// The routes bring in Angular's packages, which outside a build are compiled as they load.
import '@angular/compiler';
import { build, Plugin } from 'esbuild';
import { Demo } from '../../src/app/course/demo/demo';
import type { DemoProgram } from '../../src/app/course/demo/demo-program';

interface Loaded {
  demos: Demo[];
  DemoProgram: typeof DemoProgram;
}

/** Reads `?raw` imports as the build does, and empties components, which Node cannot load. */
const sourcesOnly: Plugin = {
  name: 'sources-only',
  setup(bundler) {
    bundler.onLoad({ filter: /\/src\// }, ({ path, suffix }) => {
      const contents = readFileSync(path, 'utf8');
      if (suffix === '?raw') return { contents, loader: 'text' };
      if (!contents.includes('@Component(')) return undefined;
      return {
        contents: contents
          .match(/^export class \w+/gm)
          ?.join(' {}\n')
          .concat(' {}'),
      };
    });
  },
};

/** Every demo as the app declares it, and what turns one into a program. */
export async function loadDemos(): Promise<Loaded> {
  const chapters = readdirSync('src/app/features')
    .map((name) => `./features/${name}/${name}.routes.ts`)
    .filter((path) => readFileSync(`src/app/${path}`, 'utf8').includes('chapterRoutes('))
    .map((path) => `require('${path}').default[0].data.demo`);
  const contents = `
    export { DemoProgram } from './course/demo/demo-program';
    export const demos = [
      ${chapters.join()},
      ...require('./features/animations/gallery/examples').EXAMPLES,
      ...Object.values(require('./features/i18n/demos')),
      require('./shell/home/taster-demo').TASTER_DEMO,
    ];`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: resolve('src/app') },
    bundle: true,
    write: false,
    globalName: 'loaded',
    plugins: [sourcesOnly],
  });
  return runInThisContext(`(() => { ${outputFiles[0]?.text}; return loaded; })()`) as Loaded;
}
