import { Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import {
  provideTranslateService,
  TranslatePipe,
} from '@ngx-translate/core';
import { provideTranslateHttpLoader } from '@ngx-translate/http-loader';

@Component({
  selector: 'app-header',
  imports: [TranslatePipe],
  template: `
    <button id="en">English</button>
    <button id="ja">日本語</button>
    <h1>{{ 'title' | translate }}</h1>
    <small>{{ 'notice' | translate }}</small>
  `,
})
export class Header {}

export const appConfig = {
  providers: [
    provideTranslateService({
      lang: 'ja',
      loader: provideTranslateHttpLoader({ prefix: 'i18n/' }),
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
