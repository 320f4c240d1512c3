import { listen } from './compiler/worker/listen';

listen(() => import('./compiler-server'));
