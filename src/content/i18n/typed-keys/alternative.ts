// @answer extends the library's pipe
import { Component, Pipe } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import {
  provideTranslateService,
  TranslatePipe,
} from '@ngx-translate/core';
import { provideTranslateHttpLoader } from '@ngx-translate/http-loader';
import type en from './i18n/en.json';

type Paths<Tree> = {
  [Key in keyof Tree & string]: Tree[Key] extends string
    ? Key
    : `${Key}.${Paths<Tree[Key]>}`;
}[keyof Tree & string];

export type TextKey = Paths<typeof en>;

@Pipe({ name: 'text', pure: false })
export class TextPipe extends TranslatePipe {
  override transform(key: TextKey): string {
    return super.transform(key);
  }
}

@Component({
  selector: 'app-banner',
  imports: [TextPipe],
  template: `
    <h1>{{ 'title' | text }}</h1>
    <p>{{ 'shop.hours.weekday' | text }}</p>
  `,
})
export class Banner {}

const loader = provideTranslateHttpLoader({ prefix: 'i18n/' });
export const appConfig = {
  providers: [provideTranslateService({ lang: 'en', loader })],
};

await bootstrapApplication(Banner, appConfig);
// @filename: i18n/en.json
{
  "title": "Lunch boxes",
  "shop": {
    "area": "Central Tokyo",
    "hours": { "weekday": "9 to 18" }
  }
}
// @filename: i18n/ja.json
{
  "title": "お弁当",
  "shop": {
    "area": "東京都心",
    "hours": { "weekday": "9 時から 18 時" }
  }
}

// @answer written from the task alone
import { Component, inject, Pipe } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideTranslateService, TranslateService } from '@ngx-translate/core';
import { provideTranslateHttpLoader } from '@ngx-translate/http-loader';
import type texts from './i18n/en.json';

type Leaves<T, K = keyof T> = K extends keyof T & string
  ? T[K] extends object
    ? `${K}.${Leaves<T[K]>}`
    : K
  : never;
export type TextKey = Leaves<typeof texts>;

@Pipe({ name: 'text', pure: false })
export class TextPipe {
  #service = inject(TranslateService);

  transform(key: TextKey): string {
    return String(this.#service.instant(key));
  }
}

@Component({
  selector: 'app-banner',
  imports: [TextPipe],
  template: `
    <h1>{{ 'title' | text }}</h1>
    <p>{{ 'shop.hours.weekday' | text }}</p>
  `,
})
export class Banner {}

const loader = provideTranslateHttpLoader({ prefix: 'i18n/' });
export const appConfig = {
  providers: [provideTranslateService({ lang: 'en', loader })],
};

await bootstrapApplication(Banner, appConfig);
// @filename: i18n/en.json
{
  "title": "Lunch boxes",
  "shop": {
    "area": "Central Tokyo",
    "hours": { "weekday": "9 to 18" }
  }
}
// @filename: i18n/ja.json
{
  "title": "お弁当",
  "shop": {
    "area": "東京都心",
    "hours": { "weekday": "9 時から 18 時" }
  }
}
