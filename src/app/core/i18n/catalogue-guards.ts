import { DOCUMENT, inject, Injectable } from '@angular/core';
import {
  InterpolatableTranslationObject,
  MissingTranslationHandler,
  MissingTranslationHandlerParams,
  TranslateNoOpCompiler,
  TranslationObject,
} from '@ngx-translate/core';
import { reportOutdated } from '../offline/release-events';

/** Refuses JSON that is no language file, such as `{}`, before ngx-translate keeps it for good. */
@Injectable()
export class CatalogueGuard extends TranslateNoOpCompiler {
  override compileTranslations(
    translations: TranslationObject,
    language: string,
  ): InterpolatableTranslationObject {
    if (!('common' in translations)) throw new SyntaxError(`${language}.json is no language file`);
    return super.compileTranslations(translations, language);
  }
}

/** A file from another release can lack a key. English is fetched to fill the gap, and a reload offered. */
@Injectable()
export class LazyFallback implements MissingTranslationHandler {
  private readonly document = inject(DOCUMENT);

  handle({ key, translateService }: MissingTranslationHandlerParams): string {
    // Not at once, because a template is being drawn.
    if (!translateService.getFallbackLang()) queueMicrotask(() => reportOutdated(this.document));
    console.warn(`No translation for "${key}"`);
    if (!translateService.getFallbackLang()) translateService.setFallbackLang('en');
    return '…';
  }
}
