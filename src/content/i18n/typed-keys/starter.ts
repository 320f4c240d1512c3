import { Component, Pipe } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideTranslateService } from '@ngx-translate/core';
import { provideTranslateHttpLoader } from '@ngx-translate/http-loader';

export type TextKey = string;

@Pipe({ name: 'text' })
export class TextPipe {
  transform(key: string): string {
    return key;
  }
}

@Component({
  selector: 'app-banner',
  imports: [TextPipe],
  template: `
    <h1>{{ 'title' | text }}</h1>
    <p>{{ 'shop.hours.weekdays' | text }}</p>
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
