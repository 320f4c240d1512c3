import optionsCode from '../../../compiler/options.ts?raw' with { loader: 'text' };
import targetSelectCode from '../../../editor/target-select.ts?raw' with { loader: 'text' };
import startExplorerCode from './start-explorer.ts?raw' with { loader: 'text' };
import { Sources } from '../../../course/demo/demo';

export default {
  'app/compiler/options.ts': optionsCode,
  'app/editor/target-select.ts': targetSelectCode,
  'app/features/tooling/frame/start-explorer.ts': startExplorerCode,
} satisfies Sources;
