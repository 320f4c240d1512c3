// @answer listens for changes of language
import { Component, inject, signal } from '@angular/core';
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
    this.#service.onLangChange.subscribe(({ lang }) => {
      document.documentElement.setAttribute('lang', lang);
      this.failed.set(false);
    });
  }

  choose(lang: 'en' | 'ja'): void {
    this.#service.use(lang).subscribe({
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

// @answer written from the task alone
import { Component, effect, inject, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideTranslateService, TranslatePipe, TranslateService } from '@ngx-translate/core';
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
  private service = inject(TranslateService);
  failed = signal(false);
  constructor() {
    effect(() => {
      document.documentElement.lang = this.service.currentLang() ?? 'ja';
    });
  }
  choose(lang: 'en' | 'ja') {
    this.service
      .use(lang)
      .subscribe({ next: () => this.failed.set(false), error: () => this.failed.set(true) });
  }
}

export const appConfig = {
  providers: [
    provideTranslateService({
      lang: 'ja',
      fallbackLang: 'ja',
      loader: provideTranslateHttpLoader({ prefix: 'i18n/', failOnError: true }),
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
