import {
  EnvironmentProviders,
  isDevMode,
  makeEnvironmentProviders,
  provideAppInitializer,
} from '@angular/core';
import { provideServiceWorker } from '@angular/service-worker';
import { timer } from 'rxjs';
import { keepCompilerAcrossReleases } from './keep-compiler';

/** Long enough for a slow connection to have shown the page before caching competes with it. */
const CACHING_DELAY_MS = 4000;

export function provideOffline(): EnvironmentProviders {
  // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- Angular declares these options as a class
  const worker = provideServiceWorker('ngsw-worker.js', {
    enabled: !isDevMode(),
    registrationStrategy: () => timer(CACHING_DELAY_MS),
  });
  return makeEnvironmentProviders([worker, provideAppInitializer(keepCompilerAcrossReleases)]);
}
