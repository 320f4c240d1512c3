// @example paths
import type en from './en.json';

type Paths<Tree> = {
  [Key in keyof Tree & string]: Tree[Key] extends string
    ? Key
    : `${Key}.${Paths<Tree[Key]>}`;
}[keyof Tree & string];

type TextKey = Paths<typeof en>;
//   ^? type TextKey = "thanks" | "menu.title" | "menu.order"

const title: TextKey = 'menu.title';
const typo: TextKey = 'menu.titel';
// @error 2820 6-10
// @en Type '"menu.titel"' is not assignable to type 'TextKey'. Did you mean '"menu.title"'?
// @ja 型 '"menu.titel"' を型 'TextKey' に割り当てることはできません。'"menu.title"' でよろしいですか?
const group: TextKey = 'menu';
// @error 2322 6-11
// @en Type '"menu"' is not assignable to type 'TextKey'.
// @ja 型 '"menu"' を型 'TextKey' に割り当てることはできません。
// @filename: en.json
{
  "menu": { "title": "Menu", "order": "Order" },
  "thanks": "Thank you"
}

// @example pipe
import { Component, inject, Pipe } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import {
  provideTranslateService,
  TranslateService,
} from '@ngx-translate/core';
import { provideTranslateHttpLoader } from '@ngx-translate/http-loader';
import type en from './i18n/en.json';

@Pipe({ name: 't', pure: false })
export class TypedPipe {
  private service = inject(TranslateService);

  transform(key: keyof typeof en): string {
    return this.service.instant(key);
  }
}

@Component({
  selector: 'app-menu',
  imports: [TypedPipe],
  template: `
    <button (click)="service.use('en')">English</button>
    <button (click)="service.use('ja')">日本語</button>
    <h2>{{ 'title' | t }}</h2>
  `,
})
class Menu {
  service = inject(TranslateService);
}

const loader = provideTranslateHttpLoader({ prefix: 'i18n/' });
await bootstrapApplication(Menu, {
  providers: [provideTranslateService({ lang: 'en', loader })],
});
// @filename: i18n/en.json
{ "title": "Menu" }
// @filename: i18n/ja.json
{ "title": "お品書き" }
// @shows English日本語 Menu

// @example built
type TextKey = 'stage.cooking' | 'stage.delivered';
type Stage = 'cooking' | 'delivered' | 'cancelled';

function keyOf(stage: Stage): TextKey {
  return `stage.${stage}`;
// @error 2322 2-8
// @en Type '"stage.cooking" | "stage.delivered" | "stage.cancelled"' is not assignable to type 'TextKey'.
// @en   Type '"stage.cancelled"' is not assignable to type 'TextKey'.
// @ja 型 '"stage.cooking" | "stage.delivered" | "stage.cancelled"' を型 'TextKey' に割り当てることはできません。
// @ja   型 '"stage.cancelled"' を型 'TextKey' に割り当てることはできません。
}
