// @answer uses a number format and a signal of the text
import { Component, computed, inject, input } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import {
  provideTranslateService,
  translate,
  TranslatePipe,
  TranslateService,
} from '@ngx-translate/core';
import { provideTranslateHttpLoader } from '@ngx-translate/http-loader';

@Component({
  selector: 'app-summary',
  imports: [TranslatePipe],
  template: `
    <h2>{{ 'thanks' | translate: { name: customer() } }}</h2>
    <p>{{ boxes() }}</p>
  `,
})
export class Summary {
  customer = input('Minato Trading');
  count = input(1200);

  #service = inject(TranslateService);
  #lang = computed(() => this.#service.currentLang() ?? 'en');

  amount = computed(() =>
    new Intl.NumberFormat(this.#lang()).format(this.count()),
  );
  key = computed(() => {
    const rules = new Intl.PluralRules(this.#lang());
    return `boxes.${rules.select(this.count())}`;
  });
  boxes = translate(this.key, () => ({ count: this.amount() }));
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

// @answer written from the task alone
import { Component, computed, inject, input } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideTranslateService, TranslatePipe, TranslateService } from '@ngx-translate/core';
import { provideTranslateHttpLoader } from '@ngx-translate/http-loader';

@Component({
  selector: 'app-summary',
  imports: [TranslatePipe],
  template: `
    <h2>{{ 'thanks' | translate: { name: customer() } }}</h2>
    <p>{{ 'boxes.' + form() | translate: { count: count().toLocaleString(lang()) } }}</p>
  `,
})
export class Summary {
  private service = inject(TranslateService);
  customer = input('Minato Trading');
  count = input(1200);
  lang = computed(() => this.service.currentLang() ?? 'en');
  form = computed(() => new Intl.PluralRules(this.lang()).select(this.count()));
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
