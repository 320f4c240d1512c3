import { EnvironmentProviders, isDevMode } from '@angular/core';
import { provideServiceWorker } from '@angular/service-worker';
import { timer } from 'rxjs';

/** Long enough for a slow connection to have shown the page before caching competes with it. */
const CACHING_DELAY_MS = 4000;

export function provideOffline(): EnvironmentProviders {
  return provideServiceWorker('ngsw-worker.js', {
    enabled: !isDevMode(),
    registrationStrategy: () => timer(CACHING_DELAY_MS),
  });
}
