import { LocationStrategy } from '@angular/common';
import {
  ApplicationConfig,
  inject,
  provideAppInitializer,
  provideBrowserGlobalErrorListeners,
} from '@angular/core';
import {
  provideClientHydration,
  withEventReplay,
  withHttpTransferCacheOptions,
} from '@angular/platform-browser';
import { provideAnimationsAsync } from '@angular/platform-browser/animations/async';
import {
  provideRouter,
  UrlSerializer,
  withComponentInputBinding,
  withInMemoryScrolling,
} from '@angular/router';
import { routes } from './app.routes';
import { keepEarlyInput } from './core/early-input';
import { keepFailedFirstPage } from './core/failed-first-page';
import { LanguageLocation } from './core/i18n/language-location';
import { LanguageSwitch } from './core/i18n/language-switch';
import { provideI18n } from './core/i18n/provide-i18n';
import { provideOffline } from './core/offline/provide-offline';
import { TolerantUrlSerializer } from './core/tolerant-url-serializer';
import { keepTranslatedTextLive } from './core/translated-text';

export const appConfig: ApplicationConfig = {
  providers: [
    provideBrowserGlobalErrorListeners(),
    provideRouter(
      routes,
      withComponentInputBinding(),
      withInMemoryScrolling({ scrollPositionRestoration: 'enabled' }),
    ),
    { provide: UrlSerializer, useClass: TolerantUrlSerializer },
    { provide: LocationStrategy, useExisting: LanguageLocation },
    provideClientHydration(
      withEventReplay(),
      // A lesson's page brings its own files. The language file is shared by all, and comes over HTTP.
      withHttpTransferCacheOptions({ filter: ({ url }) => url.includes('content/') }),
    ),
    provideAppInitializer(keepEarlyInput),
    provideAppInitializer(keepFailedFirstPage),
    provideI18n(),
    provideAppInitializer(() => inject(LanguageSwitch).start()),
    provideOffline(),
    provideAppInitializer(keepTranslatedTextLive),
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- the gallery teaches this package
    provideAnimationsAsync(),
  ],
};
