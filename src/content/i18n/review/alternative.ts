// @answer requires its input, awaits the switch, and starts nothing
import {
  Component,
  computed,
  effect,
  inject,
  input,
  signal,
} from '@angular/core';
import { firstValueFrom } from 'rxjs';
import {
  provideTranslateService,
  TranslatePipe,
  TranslateService,
} from '@ngx-translate/core';
import { provideTranslateHttpLoader } from '@ngx-translate/http-loader';

export interface Order {
  stage: 'cooking' | 'sent' | 'delivered';
  boxes: number;
}

@Component({
  selector: 'app-status-card',
  imports: [TranslatePipe],
  template: `
    <button (click)="toggle()">{{ 'switch' | translate }}</button>
    <h2>{{ 'stage.' + order().stage | translate }}</h2>
    @let n = order().boxes.toLocaleString(lang());
    <p class="boxes">{{ boxesKey() | translate: { n } }}</p>
    @if (failed()) {
      <p role="alert">{{ 'failed' | translate }}</p>
    }
  `,
})
export class StatusCard {
  order = input.required<Order>();

  #service = inject(TranslateService);
  failed = signal(false);
  lang = computed(() => this.#service.currentLang() ?? 'en');
  boxesKey = computed(() => {
    const rules = new Intl.PluralRules(this.lang());
    return `boxes.${rules.select(this.order().boxes)}`;
  });

  constructor() {
    effect(() => {
      document.documentElement.lang = this.lang();
    });
  }

  async toggle() {
    const other = this.lang() === 'en' ? 'ja' : 'en';
    try {
      await firstValueFrom(this.#service.use(other));
      this.failed.set(false);
    } catch {
      this.failed.set(true);
    }
  }
}

export const appConfig = {
  providers: [
    provideTranslateService({
      lang: 'en',
      fallbackLang: 'en',
      loader: provideTranslateHttpLoader({
        prefix: 'i18n/',
        failOnError: true,
      }),
    }),
  ],
};
// @filename: i18n/en.json
{
  "switch": "日本語",
  "failed": "Could not switch",
  "stage": {
    "cooking": "In the kitchen",
    "sent": "On its way",
    "delivered": "Delivered"
  },
  "boxes": { "one": "{{n}} box", "other": "{{n}} boxes" }
}
// @filename: i18n/ja.json
{
  "switch": "English",
  "failed": "切り替えられませんでした",
  "stage": { "cooking": "調理中", "sent": "配達中" },
  "boxes": { "other": "{{n}} 箱" }
}

// @answer written from the task alone
import { Component, computed, effect, inject, input, signal } from '@angular/core';
import { provideTranslateService, TranslatePipe, TranslateService } from '@ngx-translate/core';
import { provideTranslateHttpLoader } from '@ngx-translate/http-loader';

export interface Order {
  stage: 'cooking' | 'sent' | 'delivered';
  boxes: number;
}

@Component({
  selector: 'app-status-card',
  imports: [TranslatePipe],
  template: `
    <button (click)="choose(lang() === 'en' ? 'ja' : 'en')">{{ 'switch' | translate }}</button>
    <h2>{{ 'stage.' + order().stage | translate }}</h2>
    <p class="boxes">{{ key() | translate: { n: order().boxes.toLocaleString(lang()) } }}</p>
    @if (failed()) {
      <p role="alert">{{ 'failed' | translate }}</p>
    }
  `,
})
export class StatusCard {
  private service = inject(TranslateService);
  failed = signal(false);
  constructor() {
    effect(() => {
      document.documentElement.lang = this.service.currentLang() ?? 'en';
    });
  }
  choose(lang: 'en' | 'ja') {
    this.service
      .use(lang)
      .subscribe({ next: () => this.failed.set(false), error: () => this.failed.set(true) });
  }
  order = input.required<Order>();
  lang = computed(() => this.service.currentLang() ?? 'en');
  key = computed(() => 'boxes.' + new Intl.PluralRules(this.lang()).select(this.order().boxes));
}

export const appConfig = {
  providers: [
    provideTranslateService({
      lang: 'en',
      fallbackLang: 'en',
      loader: provideTranslateHttpLoader({ prefix: 'i18n/', failOnError: true }),
    }),
  ],
};
// @filename: i18n/en.json
{
  "switch": "日本語",
  "failed": "Could not switch",
  "stage": {
    "cooking": "In the kitchen",
    "sent": "On its way",
    "delivered": "Delivered"
  },
  "boxes": { "one": "{{n}} box", "other": "{{n}} boxes" }
}
// @filename: i18n/ja.json
{
  "switch": "English",
  "failed": "切り替えられませんでした",
  "stage": { "cooking": "調理中", "sent": "配達中" },
  "boxes": { "other": "{{n}} 箱" }
}
