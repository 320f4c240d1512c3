// @example first
import { Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import {
  provideTranslateService,
  TranslatePipe,
} from '@ngx-translate/core';
import { provideTranslateHttpLoader } from '@ngx-translate/http-loader';

@Component({
  selector: 'app-menu',
  imports: [TranslatePipe],
  template: `
    <h2>{{ 'menu.title' | translate }}</h2>
    <input [placeholder]="'menu.search' | translate" />
    <p>{{ 'menu.closed' | translate }}</p>
  `,
})
class Menu {}

const loader = provideTranslateHttpLoader({
  prefix: 'assets/i18n/',
});
await bootstrapApplication(Menu, {
  providers: [provideTranslateService({ lang: 'ja', loader })],
});
// @filename: assets/i18n/en.json
{ "menu": { "title": "Menu", "search": "Find a dish" } }
// @filename: assets/i18n/ja.json
{ "menu": { "title": "お品書き", "search": "料理を探す" } }
// @shows お品書き menu.closed

// @example missing
import { Component } from '@angular/core';

@Component({
  selector: 'app-menu',
  template: `<h2>{{ 'menu.title' | translate }}</h2>`,
// @error NG8004 35-44
// @en No pipe found with name 'translate'.
// @ja No pipe found with name 'translate'.
})
export class Menu {}

// @example instant
import { Component, inject, type Signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import {
  provideTranslateService,
  translate,
  TranslateService,
} from '@ngx-translate/core';
import { provideTranslateHttpLoader } from '@ngx-translate/http-loader';

@Component({
  selector: 'app-menu',
  template: `
    <p>instant: {{ early }}</p>
    <p>translate: {{ live() }}</p>
  `,
})
class Menu {
  early: string = inject(TranslateService).instant('title');
  live: Signal<string> = translate('title');
}

const loader = provideTranslateHttpLoader({ prefix: 'i18n/' });
await bootstrapApplication(Menu, {
  providers: [provideTranslateService({ lang: 'ja', loader })],
});
// @filename: i18n/ja.json
{ "title": "お品書き" }
// @shows instant: title translate: お品書き
