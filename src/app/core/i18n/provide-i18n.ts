import {
  provideHttpClient,
  withFetch,
  withInterceptors,
} from '@angular/common/http';
import {
  EnvironmentProviders,
  makeEnvironmentProviders,
} from '@angular/core';
import {
  MissingTranslationHandler,
  provideTranslateService,
  TranslateCompiler,
} from '@ngx-translate/core';
import { provideTranslateHttpLoader } from '@ngx-translate/http-loader';
import { timeout } from 'rxjs';
import { CatalogueGuard, LazyFallback } from './catalogue-guards';

const PATIENCE_MS = 20_000;

export function provideI18n(): EnvironmentProviders {
  return makeEnvironmentProviders([
    provideHttpClient(
      withFetch(),
      withInterceptors([
        // These files keep their names from one release to the next,
        // so a cached copy must be checked with the host.
        (request, next) =>
          next(
            request.clone({
              setHeaders: { 'Cache-Control': 'max-age=0' },
            }),
          ),
        (request, next) => next(request).pipe(timeout(PATIENCE_MS)),
      ]),
    ),
    provideTranslateService({
      loader: provideTranslateHttpLoader({
        // No leading slash, so the path follows <base href>.
        prefix: 'assets/i18n/',
        // Otherwise a failed request is kept as an empty language.
        failOnError: true,
      }),
      // No fallbackLang: it would cost Japanese readers a second file.
      // LazyFallback sets it when a key is first missing.
      compiler: {
        provide: TranslateCompiler,
        useClass: CatalogueGuard,
      },
      missingTranslationHandler: {
        provide: MissingTranslationHandler,
        useClass: LazyFallback,
      },
    }),
  ]);
}
