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

/** A stale cached file can lack a key. That belongs in the console, not on the page. */
@Injectable()
export class HideMissingKey implements MissingTranslationHandler {
  handle({ key }: MissingTranslationHandlerParams): string {
    console.warn(`No translation for "${key}"`);
    return '…';
  }
}
