// @answer lets a failed load count as an empty language
import { Component, effect, inject, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import {
  provideTranslateService,
  TranslatePipe,
  TranslateService,
} from '@ngx-translate/core';
import { provideTranslateHttpLoader } from '@ngx-translate/http-loader';

@Component({
  selector: 'app-header',
  imports: [TranslatePipe],
  template: `
    <button id="en" (click)="choose('en')">English</button>
    <button id="ja" (click)="choose('ja')">日本語</button>
    <h1>{{ 'title' | translate }}</h1>
    <small>{{ 'notice' | translate }}</small>
    @if (failed()) {
      <p role="alert">{{ 'failed' | translate }}</p>
    }
  `,
})
export class Header {
  #service = inject(TranslateService);
  failed = signal(false);

  constructor() {
    effect(() => {
      const lang = this.#service.currentLang();
      if (lang) document.documentElement.lang = lang;
    });
  }

  choose(lang: 'en' | 'ja'): void {
    this.#service.use(lang).subscribe({
      next: () => this.failed.set(false),
      error: () => this.failed.set(true),
    });
  }
}

export const appConfig = {
  providers: [
    provideTranslateService({
      lang: 'ja',
      fallbackLang: 'ja',
      loader: provideTranslateHttpLoader({
        prefix: 'i18n/',
      }),
    }),
  ],
};

await bootstrapApplication(Header, appConfig);
// @filename: i18n/en.json
{ "title": "Menu", "failed": "Could not switch" }
// @filename: i18n/ja.json
{
  "title": "お品書き",
  "notice": "日曜定休",
  "failed": "切り替えられませんでした"
}

// @answer sets the page's language on the click
import { Component, effect, inject, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import {
  provideTranslateService,
  TranslatePipe,
  TranslateService,
} from '@ngx-translate/core';
import { provideTranslateHttpLoader } from '@ngx-translate/http-loader';

@Component({
  selector: 'app-header',
  imports: [TranslatePipe],
  template: `
    <button id="en" (click)="choose('en')">English</button>
    <button id="ja" (click)="choose('ja')">日本語</button>
    <h1>{{ 'title' | translate }}</h1>
    <small>{{ 'notice' | translate }}</small>
    @if (failed()) {
      <p role="alert">{{ 'failed' | translate }}</p>
    }
  `,
})
export class Header {
  #service = inject(TranslateService);
  failed = signal(false);

  constructor() {
    effect(() => {
      const lang = this.#service.currentLang();
      if (lang) document.documentElement.lang = lang;
    });
  }

  choose(lang: 'en' | 'ja'): void {
    document.documentElement.lang = lang;
    this.#service.use(lang).subscribe({
      next: () => this.failed.set(false),
      error: () => this.failed.set(true),
    });
  }
}

export const appConfig = {
  providers: [
    provideTranslateService({
      lang: 'ja',
      fallbackLang: 'ja',
      loader: provideTranslateHttpLoader({
        prefix: 'i18n/',
        failOnError: true,
      }),
    }),
  ],
};

await bootstrapApplication(Header, appConfig);
// @filename: i18n/en.json
{ "title": "Menu", "failed": "Could not switch" }
// @filename: i18n/ja.json
{
  "title": "お品書き",
  "notice": "日曜定休",
  "failed": "切り替えられませんでした"
}
