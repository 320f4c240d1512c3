// @answer uses signals in place of the pipe
import { type ApplicationConfig, Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import {
  provideTranslateService,
  translate,
} from '@ngx-translate/core';
import { provideTranslateHttpLoader } from '@ngx-translate/http-loader';

@Component({
  selector: 'app-welcome',
  template: `
    <h1>{{ title() }}</h1>
    <input [placeholder]="search()" />
  `,
})
export class Welcome {
  readonly title = translate('welcome.title');
  readonly search = translate('welcome.search');
}

export const appConfig: ApplicationConfig = {
  providers: [
    provideTranslateService({
      lang: 'ja',
      loader: provideTranslateHttpLoader({ prefix: 'texts/' }),
    }),
  ],
};

await bootstrapApplication(Welcome, appConfig);
// @filename: texts/en.json
{ "welcome": { "title": "Welcome", "search": "Find a dish" } }
// @filename: texts/ja.json
{ "welcome": { "title": "ようこそ", "search": "料理を探す" } }

// @answer written from the task alone
import { Component, type ApplicationConfig } from '@angular/core';
import { provideTranslateService, TranslatePipe } from '@ngx-translate/core';
import { provideTranslateHttpLoader } from '@ngx-translate/http-loader';
import { bootstrapApplication } from '@angular/platform-browser';

@Component({
  selector: 'app-welcome',
  imports: [TranslatePipe],
  template: `
    <h1>{{ 'welcome.title' | translate }}</h1>
    <input placeholder="{{ 'welcome.search' | translate }}" />
  `,
})
export class Welcome {}

export const appConfig: ApplicationConfig = {
  providers: [
    provideTranslateService({
      lang: 'ja',
      loader: provideTranslateHttpLoader({ prefix: './texts/' }),
    }),
  ],
};

await bootstrapApplication(Welcome, appConfig);
// @filename: texts/en.json
{ "welcome": { "title": "Welcome", "search": "Find a dish" } }
// @filename: texts/ja.json
{ "welcome": { "title": "ようこそ", "search": "料理を探す" } }
