import { EnvironmentProviders, isDevMode } from '@angular/core';
import { provideServiceWorker } from '@angular/service-worker';
import { timer } from 'rxjs';

/** Long enough for a slow connection to have shown the page before caching competes with it. */
const CACHING_DELAY_MS = 4000;

export function provideOffline(): EnvironmentProviders {
  // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- Angular declares these options as a class
  return provideServiceWorker('ngsw-worker.js', {
    enabled: !isDevMode(),
    registrationStrategy: () => timer(CACHING_DELAY_MS),
  });
}
