import { bootstrapApplication } from '@angular/platform-browser';
import { appConfig } from './app/app.config';
import { prespawnWorker } from './app/compiler/spawn-worker';
import { Shell } from './app/shell/shell';

if (/\/playground\/?$/.test(location.pathname)) prespawnWorker();

bootstrapApplication(Shell, appConfig).catch((error: unknown) => console.error(error));
