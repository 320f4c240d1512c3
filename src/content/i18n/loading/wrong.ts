// @answer leaves the placeholder in English
import { type ApplicationConfig, Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import {
  provideTranslateService,
  TranslatePipe,
} from '@ngx-translate/core';
import { provideTranslateHttpLoader } from '@ngx-translate/http-loader';

@Component({
  selector: 'app-welcome',
  imports: [TranslatePipe],
  template: `
    <h1>{{ 'welcome.title' | translate }}</h1>
    <input placeholder="Find a dish" />
  `,
})
export class Welcome {}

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

// @answer keeps the default prefix
import { type ApplicationConfig, Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import {
  provideTranslateService,
  TranslatePipe,
} from '@ngx-translate/core';
import { provideTranslateHttpLoader } from '@ngx-translate/http-loader';

@Component({
  selector: 'app-welcome',
  imports: [TranslatePipe],
  template: `
    <h1>{{ 'welcome.title' | translate }}</h1>
    <input [placeholder]="'welcome.search' | translate" />
  `,
})
export class Welcome {}

export const appConfig: ApplicationConfig = {
  providers: [
    provideTranslateService({
      lang: 'ja',
      loader: provideTranslateHttpLoader(),
    }),
  ],
};

await bootstrapApplication(Welcome, appConfig);
// @filename: texts/en.json
{ "welcome": { "title": "Welcome", "search": "Find a dish" } }
// @filename: texts/ja.json
{ "welcome": { "title": "ようこそ", "search": "料理を探す" } }
