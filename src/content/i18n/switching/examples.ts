// @example fallback
import { Component, effect, inject } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import {
  provideTranslateService,
  TranslatePipe,
  TranslateService,
} from '@ngx-translate/core';
import { provideTranslateHttpLoader } from '@ngx-translate/http-loader';

@Component({
  selector: 'app-menu',
  imports: [TranslatePipe],
  template: `
    <button (click)="service.use('en')">English</button>
    <button (click)="service.use('ja')">日本語</button>
    <h2>{{ 'title' | translate }}</h2>
    <p>{{ 'notice' | translate }}</p>
  `,
})
class Menu {
  service = inject(TranslateService);

  constructor() {
    effect(() => {
      const lang = this.service.currentLang();
      if (lang) document.documentElement.lang = lang;
    });
  }
}

await bootstrapApplication(Menu, {
  providers: [
    provideTranslateService({
      lang: 'ja',
      fallbackLang: 'en',
      loader: provideTranslateHttpLoader({ prefix: 'i18n/' }),
    }),
  ],
});
// @filename: i18n/en.json
{ "title": "Menu", "notice": "Closed on Sundays" }
// @filename: i18n/ja.json
{ "title": "お品書き" }
// @shows English日本語 お品書き Closed on Sundays

// @example failure
import { Component, inject, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import {
  provideTranslateService,
  TranslatePipe,
  TranslateService,
} from '@ngx-translate/core';
import { provideTranslateHttpLoader } from '@ngx-translate/http-loader';

@Component({
  selector: 'app-menu',
  imports: [TranslatePipe],
  template: `
    <button (click)="choose('en')">English</button>
    <button (click)="choose('fr')">Français</button>
    <p>{{ status() | translate }}</p>
  `,
})
class Menu {
  service = inject(TranslateService);
  status = signal<'ready' | 'failed'>('ready');

  choose(lang: string): void {
    this.service.use(lang).subscribe({
      next: () => this.status.set('ready'),
      error: () => this.status.set('failed'),
    });
  }
}

const loader = provideTranslateHttpLoader({
  prefix: 'i18n/',
  failOnError: true,
});
await bootstrapApplication(Menu, {
  providers: [provideTranslateService({ lang: 'en', loader })],
});
// @filename: i18n/en.json
{ "ready": "Ready", "failed": "Could not load that language" }
// @shows EnglishFrançais Ready

// @example languages
const LANGUAGES = ['en', 'ja'] as const;
type Language = (typeof LANGUAGES)[number];

function languageOf(tag: string): Language {
  const [base] = tag.split('-');
  return LANGUAGES.find((lang) => lang === base) ?? 'en';
}

function choose(lang: Language): void {
  console.log(lang);
}

choose(languageOf('ja-JP'));
choose(languageOf('fr'));
choose('jp');
// @error 2345 7-11
// @en Argument of type '"jp"' is not assignable to parameter of type '"en" | "ja"'.
// @ja 型 '"jp"' の引数を型 '"en" | "ja"' のパラメーターに割り当てることはできません。
// @prints ja
// @prints en
// @prints jp
