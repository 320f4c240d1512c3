import { ApplicationConfig, mergeApplicationConfig } from '@angular/core';
import { ROUTES } from '@angular/router';
import { provideServerRendering, RenderMode, withRoutes } from '@angular/ssr';
import { appConfig } from './app.config';
import { routes } from './app.routes';
import { BROWSER_LANGUAGES } from './core/i18n/language-switch';
import { STORAGE, StorageAccess } from './core/storage/stored-value';

/** A prerendered page is the same for everyone: it is what a reader with nothing saved sees. */
const NOTHING_SAVED: StorageAccess = () => ({ getItem: () => null, setItem: () => undefined });

export const serverConfig: ApplicationConfig = mergeApplicationConfig(appConfig, {
  providers: [
    provideServerRendering(withRoutes([{ path: '**', renderMode: RenderMode.Prerender }])),
    // The router never sees the prefix. This only tells the build that each page exists under it too.
    { provide: ROUTES, multi: true, useValue: [{ path: 'ja', children: routes }] },
    { provide: STORAGE, useValue: NOTHING_SAVED },
    { provide: BROWSER_LANGUAGES, useValue: [] },
  ],
});
