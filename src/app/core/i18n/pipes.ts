import { inject, Pipe, PipeTransform } from '@angular/core';
import { I18n } from './i18n';
import { Localized } from './language';
import { TranslationKey, TranslationParams } from './translation-key';

// All impure: the result changes with the language while the input stays the same.

/** ngx-translate's pipe, with typed keys and plurals. */
@Pipe({ name: 't', pure: false })
export class TPipe implements PipeTransform {
  private readonly i18n = inject(I18n);

  transform(key: TranslationKey, params?: TranslationParams): string {
    return this.i18n.t(key, params);
  }
}

@Pipe({ name: 'local', pure: false })
export class LocalPipe implements PipeTransform {
  private readonly i18n = inject(I18n);

  transform(content: Localized): string {
    return this.i18n.local(content);
  }
}

@Pipe({ name: 'yen', pure: false })
export class YenPipe implements PipeTransform {
  private readonly formats = inject(I18n).formats;

  transform(amount: number): string {
    return this.formats().yen(amount);
  }
}

@Pipe({ name: 'when', pure: false })
export class WhenPipe implements PipeTransform {
  private readonly formats = inject(I18n).formats;

  transform(date: Date, part: 'day' | 'time'): string {
    return this.formats()[part](date);
  }
}
