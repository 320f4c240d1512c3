import { ApplicationConfig, Binding, createComponent, Type } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { TranslateService } from '@ngx-translate/core';
import { firstValueFrom } from 'rxjs';
import { chooseLanguage } from '../../../core/i18n/language';
import { provideI18n } from '../../../core/i18n/provide-i18n';

/** What a demo gets from the page around it. */
export interface Surroundings {
  readonly providers?: ApplicationConfig['providers'];
  readonly bindings?: Binding[];
}

/** Runs a demo on a page of its own, in the language that `<html lang>` names. */
export async function start(
  component: Type<unknown>,
  { providers = [], bindings }: Surroundings = {},
): Promise<void> {
  const app = await createApplication({
    providers: [provideI18n(), ...providers],
  });
  const page = document.documentElement;
  const followLanguage = (): Promise<unknown> =>
    firstValueFrom(app.injector.get(TranslateService).use(chooseLanguage([page.lang])));
  new MutationObserver(() => void followLanguage()).observe(page, {
    attributeFilter: ['lang'],
  });
  await followLanguage();

  const demo = createComponent(component, {
    environmentInjector: app.injector,
    bindings,
  });
  document.body.classList.add('stack');
  document.body.append(demo.location.nativeElement as HTMLElement);
  app.attachView(demo.hostView);
}
