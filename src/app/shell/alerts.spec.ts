import { TestBed } from '@angular/core/testing';
import { render, View } from '../../testing/render';
import { LanguageSwitch } from '../core/i18n/language-switch';
import { Alerts } from './alerts';

const reply = (body: string, init?: ResponseInit) => () =>
  Promise.resolve(new Response(body, init));

const FAILURES: [string, () => Promise<Response>, string][] = [
  ['an error status', reply('', { status: 503 }), 'status 503'],
  [
    'an HTML reply',
    reply('<p>Hi', { headers: { 'Content-Type': 'text/html' } }),
    'not the expected',
  ],
  ['broken JSON', reply('{"shell":'), 'not the expected'],
  ['other JSON', reply('{}'), 'not the expected'],
  ['no connection', () => Promise.reject(new TypeError('Failed to fetch')), 'could not be reached'],
];

describe('Alerts', () => {
  let view: View;
  const language = () => TestBed.inject(LanguageSwitch).current();

  beforeEach(async () => {
    // ngx-translate logs each failure.
    spyOn(console, 'warn');
    view = await render(Alerts);
  });

  for (const [name, fail, reason] of FAILURES) {
    it(`says why the language stays after ${name}, and the next try works`, async () => {
      const fetch = spyOn(window, 'fetch').and.callFake(fail);
      await view.switchTo('ja');
      expect(view.getByRole('alert').textContent).toContain(reason);
      expect(language()).toBe('en');

      fetch.and.callThrough();
      await view.click('Try again');
      expect(language()).toBe('ja');
      expect(view.queryByRole('alert')).toBeNull();
    });
  }
});
