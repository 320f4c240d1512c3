import inspect from '../../../../node_modules/node-inspect-extracted/dist/inspect.js?raw' with { type: 'text' };
import captureConsole from '../sandbox/guest/capture-console.ts?raw' with { type: 'text' };
import formatValues from '../sandbox/guest/format-values.ts?raw' with { type: 'text' };
import loadModules from '../sandbox/guest/load-modules.ts?raw' with { type: 'text' };
import locateErrors from '../sandbox/guest/locate-errors.ts?raw' with { type: 'text' };
import main from '../sandbox/guest/main.ts?raw' with { type: 'text' };
import measureBusyTime from '../sandbox/guest/measure-busy-time.ts?raw' with { type: 'text' };
import trackTimers from '../sandbox/guest/track-timers.ts?raw' with { type: 'text' };

/** The sandbox can load nothing, so what runs in it travels as text, by import name. */
export default {
  'node-inspect-extracted': inspect,
  './capture-console': captureConsole,
  './format-values': formatValues,
  './load-modules': loadModules,
  './locate-errors': locateErrors,
  './main': main,
  './measure-busy-time': measureBusyTime,
  './track-timers': trackTimers,
};
