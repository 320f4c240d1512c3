import { readdirSync } from 'node:fs';
import { buildSync } from 'esbuild';

/** What the supported browsers have and Node 20 lacks. */
const MODULES =
  /^es\.(iterator\.|set\..+\.v2|(map|object)\.group-by|promise\.(try|with-resolvers)|array\.from-async|regexp\.escape)/;

let script: string | undefined;

/** One script, because a thread would take longer to load each module than to run its program. */
export function polyfills(): string {
  script ??= buildSync({
    stdin: {
      contents: readdirSync('node_modules/core-js/modules')
        .filter((name) => MODULES.test(name))
        .map((name) => `import 'core-js/modules/${name}';`)
        .join(''),
      resolveDir: '.',
    },
    bundle: true,
    minify: true,
    write: false,
  }).outputFiles[0]?.text;
  return script ?? '';
}
