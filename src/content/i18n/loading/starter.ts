import { type ApplicationConfig, Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';

@Component({
  selector: 'app-welcome',
  template: `
    <h1>Welcome</h1>
    <input placeholder="Find a dish" />
  `,
})
export class Welcome {}

export const appConfig: ApplicationConfig = {
  providers: [],
};

await bootstrapApplication(Welcome, appConfig);
// @filename: texts/en.json
{ "welcome": { "title": "Welcome", "search": "Find a dish" } }
// @filename: texts/ja.json
{ "welcome": { "title": "ようこそ", "search": "料理を探す" } }
