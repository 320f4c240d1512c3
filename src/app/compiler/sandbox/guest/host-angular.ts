import type * as Common from '@angular/common';
import type * as Core from '@angular/core';
import type * as Browser from '@angular/platform-browser';
import type * as Router from '@angular/router';
import { MemoryLocation } from './memory-location';
import { requirePackage } from './packages';

type Bootstrap = (this: unknown, component: Core.Type<unknown>, host?: unknown) => unknown;

/** Readies Angular for a frame that has no index.html and no address of its own. */
export function prepareAngular(): void {
  const core = requirePackage('@angular/core') as typeof Core;
  const { PlatformLocation } = requirePackage('@angular/common') as typeof Common;
  const { platformBrowser } = requirePackage('@angular/platform-browser') as typeof Browser;
  // Whatever the program bootstraps joins this platform.
  platformBrowser([{ provide: PlatformLocation, useValue: new MemoryLocation() }]);
  // Angular's scan of images waits 200 ms on a timer, and a page is shown once no timer waits.
  Object.assign(core.ɵIMAGE_CONFIG_DEFAULTS, {
    disableImageSizeWarning: true,
    disableImageLazyLoadWarning: true,
  });

  const application = core.ApplicationRef.prototype as unknown as { bootstrap: Bootstrap };
  const { bootstrap } = application;
  application.bootstrap = function (component, host) {
    const selector = core.reflectComponentType(component)?.selector ?? '';
    return bootstrap.call(this, component, host ?? hostFor(selector));
  };
}

/** Shows a component of a program that bootstraps nothing, with what its imports cannot do without. */
export async function showComponent(component: unknown, entries: readonly string[]): Promise<void> {
  const providers: Core.ApplicationConfig['providers'] = [];
  if (entries.includes('@angular/animations')) {
    const animations = requirePackage('@angular/platform-browser/animations');
    providers.push(
      (animations as { provideAnimations: () => Core.Provider[] }).provideAnimations(),
    );
  }
  if (entries.includes('@angular/router'))
    providers.push((requirePackage('@angular/router') as typeof Router).provideRouter([]));
  const { bootstrapApplication } = requirePackage('@angular/platform-browser') as typeof Browser;
  await bootstrapApplication(component as Core.Type<unknown>, { providers });
}

function hostFor(selector: string): Element {
  const tag = /^[a-z][\w-]*/i.exec(selector)?.[0] ?? 'div';
  const existing = selector ? document.querySelector(selector) : null;
  return existing ?? document.body.appendChild(document.createElement(tag));
}
