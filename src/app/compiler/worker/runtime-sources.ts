import inspect from '../../../../node_modules/node-inspect-extracted/dist/inspect.js?raw' with { type: 'text' };
import captureConsole from '../sandbox/guest/capture-console.ts?raw' with { type: 'text' };
import loadModules from '../sandbox/guest/load-modules.ts?raw' with { type: 'text' };
import main from '../sandbox/guest/main.ts?raw' with { type: 'text' };
import trackTimers from '../sandbox/guest/track-timers.ts?raw' with { type: 'text' };

/** The sandbox can load nothing, so what runs in it travels as text, by import name. */
export default {
  'node-inspect-extracted': inspect,
  './capture-console': captureConsole,
  './load-modules': loadModules,
  './main': main,
  './track-timers': trackTimers,
};
