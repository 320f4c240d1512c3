import {
  EnvironmentProviders,
  isDevMode,
  makeEnvironmentProviders,
  provideAppInitializer,
} from '@angular/core';
import { provideServiceWorker } from '@angular/service-worker';
import { tap, timer } from 'rxjs';
import { cacheGroup } from './cache-group';
import { keepCompilerAcrossReleases } from './keep-compiler';

/** Long enough for a slow connection to have shown the page before caching competes with it. */
const CACHING_DELAY_MS = 4000;

export function provideOffline(): EnvironmentProviders {
  // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- Angular declares these options as a class
  const worker = provideServiceWorker('ngsw-worker.js', {
    enabled: !isDevMode(),
    // The page fetches the lessons, because on localhost the worker holds up every request until it has prefetched.
    registrationStrategy: () => timer(CACHING_DELAY_MS).pipe(tap(() => void cacheGroup('lessons'))),
  });
  return makeEnvironmentProviders([worker, provideAppInitializer(keepCompilerAcrossReleases)]);
}
