// @example order
import { Component, inject } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import {
  provideTranslateService,
  TranslatePipe,
  TranslateService,
} from '@ngx-translate/core';
import { provideTranslateHttpLoader } from '@ngx-translate/http-loader';

@Component({
  selector: 'app-note',
  imports: [TranslatePipe],
  template: `
    <button (click)="service.use('en')">English</button>
    <button (click)="service.use('ja')">日本語</button>
    <p>{{ 'sent' | translate: order }}</p>
    <p>{{ 'sent' | translate: { dish: 'Soba' } }}</p>
  `,
})
class Note {
  service = inject(TranslateService);
  order = { dish: 'Soba', ward: 'Minato' };
}

await bootstrapApplication(Note, {
  providers: [
    provideTranslateService({
      lang: 'en',
      loader: provideTranslateHttpLoader({ prefix: 'i18n/' }),
    }),
  ],
});
// @filename: i18n/en.json
{ "sent": "Sending {{dish}} to {{ward}}" }
// @filename: i18n/ja.json
{ "sent": "{{ward}} へ {{dish}} をお届けします" }
// @shows English日本語 Sending Soba to Minato Sending Soba to {{ward}}

// @example categories
const english = new Intl.PluralRules('en');
const japanese = new Intl.PluralRules('ja');
console.log(english.select(0), english.select(1));
console.log(japanese.select(0), japanese.select(1));

const forms = { one: 'box', other: 'boxes' };
const word = forms[english.select(2)];
// @error 7053 13-37
// @en Element implicitly has an 'any' type because expression of type 'LDMLPluralRule' can't be used to index type '{ one: string; other: string; }'.
// @en   Property 'zero' does not exist on type '{ one: string; other: string; }'.
// @ja 型 'LDMLPluralRule' の式を使用して型 '{ one: string; other: string; }' にインデックスを付けることはできないため、要素は暗黙的に 'any' 型になります。
// @ja   プロパティ 'zero' は型 '{ one: string; other: string; }' に存在しません。
// @prints other one
// @prints other other

// @example plural
import {
  Component,
  computed,
  inject,
  signal,
} from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import {
  provideTranslateService,
  TranslatePipe,
  TranslateService,
} from '@ngx-translate/core';
import { provideTranslateHttpLoader } from '@ngx-translate/http-loader';

@Component({
  selector: 'app-guests',
  imports: [TranslatePipe],
  template: `
    <button (click)="count.set(count() + 1)">+1</button>
    <button (click)="service.use('en')">English</button>
    <button (click)="service.use('ja')">日本語</button>
    <p>{{ key() }}: {{ key() | translate: { n: count() } }}</p>
  `,
})
class Guests {
  service = inject(TranslateService);
  count = signal(1);
  key = computed(() => {
    const lang = this.service.currentLang() ?? 'en';
    const rules = new Intl.PluralRules(lang);
    return `guests.${rules.select(this.count())}`;
  });
}

const loader = provideTranslateHttpLoader({ prefix: 'i18n/' });
await bootstrapApplication(Guests, {
  providers: [provideTranslateService({ lang: 'en', loader })],
});
// @filename: i18n/en.json
{ "guests": { "one": "{{n}} guest", "other": "{{n}} guests" } }
// @filename: i18n/ja.json
{ "guests": { "other": "{{n}} 名様" } }
// @shows +1English日本語 guests.one: 1 guest
