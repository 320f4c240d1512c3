import {
  ApplicationConfig,
  provideAppInitializer,
  provideBrowserGlobalErrorListeners,
} from '@angular/core';
import { provideAnimationsAsync } from '@angular/platform-browser/animations/async';
import {
  provideRouter,
  UrlSerializer,
  withComponentInputBinding,
  withInMemoryScrolling,
} from '@angular/router';
import { routes } from './app.routes';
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
    provideI18n(),
    provideOffline(),
    provideAppInitializer(keepTranslatedTextLive),
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- the gallery teaches this package
    provideAnimationsAsync(),
  ],
};
