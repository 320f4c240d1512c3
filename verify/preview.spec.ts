import { expect, test } from '@playwright/test';
import { gradeAnswer } from './support/grade-answer';
import { compile } from './support/node-compiler';
import { execute, executeInPage } from './support/sandbox';

function bundleOf(code: string) {
  const operations = compile({ code, options: {} });
  expect(operations.analyse().diagnostics).toEqual([]);
  return operations.bundle();
}
const show = (code: string) => executeInPage(bundleOf(code));
const component = (template: string, body = '') =>
  `import { Component, signal } from '@angular/core';
@Component({ selector: 'app-root', template: \`${template}\` })
export class App { ${body} }\n`;

test('only a program that evaluates something of the page gets one', () => {
  const USES = {
    'document.title;': true,
    'globalThis.document.title;': true,
    'console.log({ window });': true,
    'let a: HTMLElement | typeof document | undefined;': false,
    'const document = { name: 1 }; console.log(document.name, new URL("a:b").origin);': false,
  };
  for (const [code, usesPage] of Object.entries(USES))
    expect(compile({ code, options: {} }).analyse().usesPage, code).toBe(usesPage);
});

test('packages and the program’s own files serve a program with no page', async () => {
  const lines = await execute(
    bundleOf(`import { z } from 'zod';
import { map, of } from 'rxjs';
const dish = z.object({ yen: z.number() }).parse(await (await fetch('data/dish.json')).json());
of(dish.yen).pipe(map((yen) => yen * 2)).subscribe((yen) => console.log(yen));
console.log((await fetch('/other.json')).status);
// @filename: data/dish.json
{ "yen": 900 }`),
  );
  expect(lines.map(({ text }) => text)).toEqual(['1800', '404']);
});

test('a DOM program gets its index.html and styles.css', async () => {
  const { text, frame } = await show(`document.querySelector('p')?.append('ba');
// @filename: index.html
<p>So</p>
// @filename: styles.css
p { width: 7px }`);
  expect(text.replaceAll(' ', '')).toBe('Soba');
  await expect(frame.locator('p')).toHaveCSS('width', '7px');
});

test('the last exported component is shown, follows edits of its template, and its form submits', async () => {
  const program = (html: string) => `${component('First')}
@Component({ templateUrl: './order.html', styleUrl: './order.css' })
export class Order { sent = signal(0); }
@Component({ template: 'Private' })
class Hidden {}
// @filename: order.css
b { width: 7px; display: block }
// @filename: order.html
${html}`;
  expect(await show(program('Old'))).toMatchObject({ text: 'Old', lines: [] });
  const { frame } = await show(
    program('<form (submit)="sent.set(1)"><button>Send</button></form><b>{{ sent() }}</b>'),
  );
  await frame.getByRole('button').click();
  await expect(frame.locator('b')).toHaveText('1');
  await expect(frame.locator('b')).toHaveCSS('width', '7px');
});

test('a bootstrapped app routes, posts, and loads its translations over HTTP', async () => {
  const { text, lines, frame } = await show(`import { Component, inject } from '@angular/core';
import { HttpClient, provideHttpClient } from '@angular/common/http';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter, RouterLink, RouterOutlet } from '@angular/router';
import { provideTranslateService, TranslatePipe } from '@ngx-translate/core';
import { provideTranslateHttpLoader } from '@ngx-translate/http-loader';
@Component({ selector: 'app-menu', template: 'Soba' })
class Menu {}
@Component({
  selector: 'app-root',
  imports: [RouterLink, RouterOutlet, TranslatePipe],
  template: '<a routerLink="/menu">{{ "menu" | translate }}</a><router-outlet />',
})
class App {
  posted = inject(HttpClient).post('/orders', {}).subscribe({ error: (error) => console.log(error.status) });
}
await bootstrapApplication(App, { providers: [
  provideHttpClient(),
  provideRouter([{ path: 'menu', component: Menu }]),
  provideTranslateService({ lang: 'ja', loader: provideTranslateHttpLoader({ prefix: 'assets/i18n/' }) }),
] });
// @filename: assets/i18n/ja.json
{ "menu": "お品書き" }`);
  expect([text, ...lines.map((line) => line.text)]).toEqual(['お品書き', '404']);
  await frame.getByRole('link').click();
  await expect(frame.locator('app-menu')).toHaveText('Soba');
});

test('Angular’s run-time errors show in full, once, with the reader’s line', async () => {
  const { lines } = await show(`import { Component, inject } from '@angular/core';
class Till {}
@Component({ template: '' })
export class App { till = inject(Till); }`);
  expect(lines).toMatchObject([
    {
      kind: 'uncaught',
      text: expect.stringMatching(/NG0201: No provider found for `Till`/),
      line: 4,
    },
  ]);
});

test('a dynamic import brings a package, and `@defer` a component from another file', async () => {
  const { text } = await show(`// @filename: dish.ts
import { Component } from '@angular/core';
const { of, firstValueFrom } = await import('rxjs');
const name = await firstValueFrom(of('Soba'));
@Component({ selector: 'app-dish', template: '{{ name }}' })
export class Dish { name = name; }
// @filename: app.ts
import { Component } from '@angular/core';
import { Dish } from './dish';
@Component({ imports: [Dish], template: '@defer (on immediate) { <app-dish /> }' })
export class App {}`);
  expect(text).toBe('Soba');
});

test('a program that bootstraps itself is told to provide its animations', async () => {
  const { lines } = await show(`import { trigger } from '@angular/animations';
import { Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
@Component({ template: '<p [@fade]="1"></p>', animations: [trigger('fade', [])] })
class App {}
bootstrapApplication(App);`);
  expect(lines[0]?.text).toMatch(/NG05105.*provideAnimations/s);
});

test('a loop that catches what stops it, or that runs inside RxJS, is stopped', async () => {
  for (const code of [
    component('{{ spin() }}', 'spin() { for (;;) try { while (true); } catch {} }'),
    "import { range } from 'rxjs'; range(0, Infinity).subscribe(() => document);",
  ])
    await expect(show(code), code).rejects.toThrow('timeout');
});

test('checks render a component, use it, and see its outputs, requests and animations', async () => {
  const checks = `import { provideAnimations } from '@angular/platform-browser/animations';
import { check, equal } from '../../checking';
import { render } from '../../checking/page';
import { serve } from '../../checking/server';
import { Till } from './solution';
check({ en: 'a', ja: 'あ' }, async () => {
  const server = serve({ '/menu.json': { json: ['Soba', 'Udon'] } });
  const page = await render(Till, { inputs: { shop: 'Kita' }, providers: [provideAnimations()] });
  equal([page.text('h1'), page.texts('li'), server.requests], ['Kita', ['Soba', 'Udon'], ['GET /menu.json']]);
  await page.type('input', '3');
  await page.click('button', 'Pay');
  equal(page.outputs('paid'), ['3']);
  equal(page.animations('p').map(({ duration, offsets }) => [duration, offsets]), [[9000, [0, 0.2, 1]]]);
  await page.finishAnimations();
  equal([page.animationEvents(), page.text('p')], [['start', 'done'], 'paid']);
});
check({ en: 'b', ja: 'い' }, async () => {
  const page = await render(Till, { inputs: { shop: 'Kita' }, providers: [provideAnimations()] });
  await page.click('a');
});`;
  const answer = `import { animate, keyframes, style, transition, trigger } from '@angular/animations';
import { httpResource } from '@angular/common/http';
import { Component, input, output, signal } from '@angular/core';
@Component({
  templateUrl: './till.html',
  animations: [trigger('flash', [transition('open => paid', animate(9000, keyframes([
    style({ opacity: 1, offset: 0 }), style({ opacity: 0, offset: 0.2 }), style({ opacity: 1, offset: 1 }),
  ])))])],
})
export class Till {
  shop = input.required<string>();
  paid = output<string>();
  menu = httpResource<string[]>(() => '/menu.json');
  state = signal('open');
  ended = signal('');
}
// @filename: till.html
<h1>{{ shop() }}</h1>
@if (menu.hasValue()) { @for (dish of menu.value(); track dish) { <li>{{ dish }}</li> } }
<input #count /><button (click)="paid.emit(count.value); state.set('paid')">Pay</button>
<p [@flash]="state()" (@flash.done)="ended.set($event.toState)">{{ ended() }}</p>`;
  const { objections, failures } = await gradeAnswer({ checks, starter: '' }, answer);
  expect(objections).toEqual([]);
  expect(failures).toMatchObject([
    undefined,
    {
      kind: 'noElement',
      params: { wanted: 'a' },
      actual: expect.stringContaining('<h1>Kita</h1>'),
    },
  ]);
  const broken = await gradeAnswer({ checks, starter: '' }, answer.replace('shop()', 'shopp()'));
  expect(broken.objections).toMatchObject([{ key: 'exercise.compileErrors' }]);
});
