import { Injectable } from '@angular/core';
import {
  InterpolatableTranslationObject,
  MissingTranslationHandler,
  MissingTranslationHandlerParams,
  TranslateNoOpCompiler,
  TranslationObject,
} from '@ngx-translate/core';

/** Refuses JSON that is no language file, such as `{}`, before ngx-translate keeps it for good. */
@Injectable()
export class CatalogueGuard extends TranslateNoOpCompiler {
  override compileTranslations(
    translations: TranslationObject,
    language: string,
  ): InterpolatableTranslationObject {
    if (!('shell' in translations)) throw new SyntaxError(`${language}.json is no language file`);
    return super.compileTranslations(translations, language);
  }
}

/** A stale cached file can lack a key. English is fetched to fill the gap, and the key is never shown. */
@Injectable()
export class LazyFallback implements MissingTranslationHandler {
  handle({ key, translateService }: MissingTranslationHandlerParams): string {
    console.warn(`No translation for "${key}"`);
    if (!translateService.getFallbackLang()) translateService.setFallbackLang('en');
    return '…';
  }
}
