import { computed, inject, Injectable, Signal } from '@angular/core';
import { TranslateService } from '@ngx-translate/core';
import { Formats } from './formats';
import { Language, Localized, parseLanguage } from './language';
import { TranslationKey, TranslationParams } from './translation-key';

/** Words things in the current language. Every member reads a signal, so views follow the toggle. */
@Injectable({ providedIn: 'root' })
export class I18n {
  private readonly translate = inject(TranslateService);

  readonly language: Signal<Language> = computed(
    () => parseLanguage(this.translate.currentLang()) ?? 'en',
  );
  readonly formats: Signal<Formats> = computed(() =>
    Formats.of(this.language()),
  );

  /** A numeric `count` chooses between the `one` and `other` forms of a plural key. */
  t(key: TranslationKey, params?: TranslationParams): string {
    const formats = this.formats();
    const count = params?.['count'];
    const isCounted = typeof count === 'number';
    const text = this.translate.instant(
      key,
      isCounted ? { ...params, count: formats.number(count) } : params,
    ) as string | Record<'one' | 'other', string>;
    return typeof text === 'string'
      ? text
      : text[isCounted ? formats.pluralForm(count) : 'other'];
  }

  local(content: Localized): string {
    return content[this.language()];
  }
}
