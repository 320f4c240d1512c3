import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  inject,
  input,
} from '@angular/core';
import {
  provideTranslateService,
  TranslatePipe,
  TranslateService,
} from '@ngx-translate/core';
import { Ward } from '../../../catering/wards';
import { I18n } from '../../../core/i18n/i18n';
import { LANGUAGES } from '../../../core/i18n/language';
import { TPipe } from '../../../core/i18n/pipes';
import { SAMPLES } from './samples';

@Component({
  selector: 'kata-key-lookup',
  imports: [TPipe, TranslatePipe],
  viewProviders: [provideTranslateService({ fallbackLang: 'en' })],
  templateUrl: './key-lookup.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class KeyLookup {
  readonly ward = input.required<Ward>();
  readonly count = input.required<number>();

  private readonly i18n = inject(I18n);

  protected readonly params = computed(() => ({
    ward: this.i18n.local(this.ward().name),
    count: this.count(),
  }));

  protected readonly rows = computed(() => {
    const form = this.i18n.formats().pluralForm(this.count());
    return [
      { kind: 'flat', key: 'Order now' },
      { kind: 'nested', key: 'search.title' },
      { kind: 'parameter', key: 'search.area' },
      { kind: 'plural', key: `search.offers.${form}` },
      { kind: 'fallback', key: 'search.delivery' },
      { kind: 'missing', key: 'search.coupon' },
    ] as const;
  });

  constructor() {
    const samples = inject(TranslateService, { self: true });
    for (const language of LANGUAGES) {
      samples.setTranslation(language, SAMPLES[language]);
    }
    effect(() => samples.use(this.i18n.language()));
  }
}
