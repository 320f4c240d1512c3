import inspect from '../../../../node_modules/node-inspect-extracted/dist/inspect.js?raw' with { type: 'text' };
import captureConsole from '../sandbox/guest/capture-console.ts?raw' with { type: 'text' };
import fetchRequest from '../sandbox/guest/fetch-request.ts?raw' with { type: 'text' };
import formatValues from '../sandbox/guest/format-values.ts?raw' with { type: 'text' };
import hostAngular from '../sandbox/guest/host-angular.ts?raw' with { type: 'text' };
import loadModules from '../sandbox/guest/load-modules.ts?raw' with { type: 'text' };
import locateErrors from '../sandbox/guest/locate-errors.ts?raw' with { type: 'text' };
import loopGuard from '../sandbox/guest/loop-guard.ts?raw' with { type: 'text' };
import main from '../sandbox/guest/main.ts?raw' with { type: 'text' };
import measureBusyTime from '../sandbox/guest/measure-busy-time.ts?raw' with { type: 'text' };
import memoryLocation from '../sandbox/guest/memory-location.ts?raw' with { type: 'text' };
import packages from '../sandbox/guest/packages.ts?raw' with { type: 'text' };
import pageMain from '../sandbox/guest/page-main.ts?raw' with { type: 'text' };
import preparePage from '../sandbox/guest/prepare-page.ts?raw' with { type: 'text' };
import serveFiles from '../sandbox/guest/serve-files.ts?raw' with { type: 'text' };
import trackTimers from '../sandbox/guest/track-timers.ts?raw' with { type: 'text' };

/** The sandbox can load nothing, so what runs in it travels as text, by import name. */
export default {
  'node-inspect-extracted': inspect,
  './capture-console': captureConsole,
  './fetch-request': fetchRequest,
  './format-values': formatValues,
  './host-angular': hostAngular,
  './load-modules': loadModules,
  './locate-errors': locateErrors,
  './loop-guard': loopGuard,
  './main': main,
  './measure-busy-time': measureBusyTime,
  './memory-location': memoryLocation,
  './packages': packages,
  './page-main': pageMain,
  './prepare-page': preparePage,
  './serve-files': serveFiles,
  './track-timers': trackTimers,
};
