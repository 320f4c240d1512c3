import { chapterRoutes } from '../../course/chapter-routes';
import { TranspilerExplorer } from './demo/transpiler-explorer';
import targetComparisonCode from './demo/target-comparison.ts?raw' with { loader: 'text' };
import transpilerExplorerTemplate from './demo/transpiler-explorer.html?raw' with {
  loader: 'text',
};
import samplesCode from './demo/samples.ts?raw' with { loader: 'text' };
import transpilerExplorerCode from './demo/transpiler-explorer.ts?raw' with { loader: 'text' };
import targetComparisonTemplate from './demo/target-comparison.html?raw' with { loader: 'text' };

export default chapterRoutes('tooling', TranspilerExplorer, [
  {
    name: 'target-comparison.ts',
    code: targetComparisonCode,
    notes: [{ text: 'tooling.notes.targets', anchor: 'readonly sides' }],
  },
  {
    name: 'transpiler-explorer.ts',
    code: transpilerExplorerCode,
  },
  {
    name: 'samples.ts',
    code: samplesCode,
    notes: [{ text: 'tooling.notes.syntax', anchor: 'optional:' }],
  },
  {
    name: 'transpiler-explorer.html',
    code: transpilerExplorerTemplate,
    notes: [{ text: 'tooling.notes.lazy', anchor: '@defer' }],
  },
  { name: 'target-comparison.html', code: targetComparisonTemplate },
]);
