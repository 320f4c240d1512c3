import { Component, input } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideTranslateService } from '@ngx-translate/core';
import { provideTranslateHttpLoader } from '@ngx-translate/http-loader';

@Component({
  selector: 'app-summary',
  template: `
    <h2>Thank you, {{ customer() }}</h2>
    <p>{{ count() }} boxes</p>
  `,
})
export class Summary {
  customer = input('Minato Trading');
  count = input(1200);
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
