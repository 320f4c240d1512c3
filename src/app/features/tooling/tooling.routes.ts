import { chapterRoutes } from '../../course/chapter-routes';
import { TranspilerHost } from './transpiler-host';
import explorerTemplate from './demo/transpiler-explorer.html?raw' with { loader: 'text' };
import explorerCode from './demo/transpiler-explorer.ts?raw' with { loader: 'text' };
import samplesCode from './demo/samples.ts?raw' with { loader: 'text' };
import outputCode from './demo/target-output.ts?raw' with { loader: 'text' };
import outputTemplate from './demo/target-output.html?raw' with { loader: 'text' };
import transpileCode from './demo/transpile.ts?raw' with { loader: 'text' };

export default chapterRoutes('tooling', TranspilerHost, {
  root: 'transpiler-explorer.ts',
  support: () => import('./frame/support'),
  starter: 'app/features/tooling/frame/start-explorer',
  suggestions: ['tooling.try.sample', 'tooling.try.target'],
  tour: [
    {
      name: 'transpiler-explorer.ts',
      code: explorerCode,
      notes: [{ text: 'tooling.notes.targets', anchor: 'readonly targets' }],
    },
    {
      name: 'samples.ts',
      code: samplesCode,
      notes: [{ text: 'tooling.notes.syntax', anchor: 'optional:' }],
    },
    {
      name: 'transpile.ts',
      code: transpileCode,
      notes: [{ text: 'tooling.notes.lazy', anchor: 'const TRANSPILE' }],
    },
    { name: 'target-output.ts', code: outputCode },
    { name: 'transpiler-explorer.html', code: explorerTemplate },
    { name: 'target-output.html', code: outputTemplate },
  ],
});
