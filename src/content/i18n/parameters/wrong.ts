// @answer applies the English rule to every language
import { Component, computed, inject, input } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import {
  provideTranslateService,
  TranslatePipe,
  TranslateService,
} from '@ngx-translate/core';
import { provideTranslateHttpLoader } from '@ngx-translate/http-loader';

@Component({
  selector: 'app-summary',
  imports: [TranslatePipe],
  template: `
    <h2>{{ 'thanks' | translate: { name: customer() } }}</h2>
    <p>{{ key() | translate: { count: amount() } }}</p>
  `,
})
export class Summary {
  customer = input('Minato Trading');
  count = input(1200);

  #service = inject(TranslateService);
  #lang = computed(() => this.#service.currentLang() ?? 'en');

  amount = computed(() =>
    this.count().toLocaleString(this.#lang()),
  );
  key = computed(() => {
    const rules = new Intl.PluralRules('en');
    return `boxes.${rules.select(this.count())}`;
  });
}

const loader = provideTranslateHttpLoader({ prefix: 'i18n/' });
export const appConfig = {
  providers: [provideTranslateService({ lang: 'en', loader })],
};

await bootstrapApplication(Summary, appConfig);
// @filename: i18n/en.json
{
  "thanks": "Thank you, {{name}}",
  "boxes": { "one": "{{count}} box", "other": "{{count}} boxes" }
}
// @filename: i18n/ja.json
{
  "thanks": "{{name}} 様、ありがとうございます",
  "boxes": { "other": "{{count}} 箱" }
}

// @answer leaves the number unformatted
import { Component, computed, inject, input } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import {
  provideTranslateService,
  TranslatePipe,
  TranslateService,
} from '@ngx-translate/core';
import { provideTranslateHttpLoader } from '@ngx-translate/http-loader';

@Component({
  selector: 'app-summary',
  imports: [TranslatePipe],
  template: `
    <h2>{{ 'thanks' | translate: { name: customer() } }}</h2>
    <p>{{ key() | translate: { count: count() } }}</p>
  `,
})
export class Summary {
  customer = input('Minato Trading');
  count = input(1200);

  #service = inject(TranslateService);
  #lang = computed(() => this.#service.currentLang() ?? 'en');

  amount = computed(() =>
    this.count().toLocaleString(this.#lang()),
  );
  key = computed(() => {
    const rules = new Intl.PluralRules(this.#lang());
    return `boxes.${rules.select(this.count())}`;
  });
}

const loader = provideTranslateHttpLoader({ prefix: 'i18n/' });
export const appConfig = {
  providers: [provideTranslateService({ lang: 'en', loader })],
};

await bootstrapApplication(Summary, appConfig);
// @filename: i18n/en.json
{
  "thanks": "Thank you, {{name}}",
  "boxes": { "one": "{{count}} box", "other": "{{count}} boxes" }
}
// @filename: i18n/ja.json
{
  "thanks": "{{name}} 様、ありがとうございます",
  "boxes": { "other": "{{count}} 箱" }
}
