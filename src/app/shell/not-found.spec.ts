import { LocationStrategy, PlatformLocation } from '@angular/common';
import { TestBed } from '@angular/core/testing';
import { render } from '../../testing/render';
import { LanguageLocation } from '../core/i18n/language-location';
import { LanguageSwitch } from '../core/i18n/language-switch';
import { NotFound } from './not-found';

describe('NotFound', () => {
  it('like every page, draws a new language first, and then gives it to the title, the address and links', async () => {
    const view = await render(NotFound, {
      providers: [{ provide: LocationStrategy, useExisting: LanguageLocation }],
    });
    const state = () => [
      view.texts('h1')[0],
      document.title,
      TestBed.inject(PlatformLocation).pathname.startsWith('/ja'),
      view.getByRole('link').getAttribute('href'),
    ];
    const frames: FrameRequestCallback[] = [];
    const request = spyOn(window, 'requestAnimationFrame').and.callFake((frame) =>
      frames.push(frame),
    );

    const chosen = TestBed.inject(LanguageSwitch).choose('ja');
    await view.findByRole('link', { name: /ホーム/ });
    expect(state()).toEqual(['ページが見つかりません', 'Page not found · Kata', false, '/']);

    request.and.callThrough();
    for (const frame of frames) frame(0);
    await view.act(() => chosen);
    expect(state()).toEqual([
      'ページが見つかりません',
      'ページが見つかりません · Kata',
      true,
      '/ja/',
    ]);
  });
});
