import { TestBed } from '@angular/core/testing';
import { memoryStorage } from '../../../testing/memory-storage';
import { STORAGE } from '../storage/stored-value';
import { I18n } from './i18n';
import { LanguageSwitch } from './language-switch';
import { provideI18n } from './provide-i18n';
import { TranslationKey } from './translation-key';

describe('I18n, with the real files over HTTP', () => {
  let i18n: I18n;

  beforeEach(async () => {
    TestBed.configureTestingModule({
      providers: [provideI18n(), { provide: STORAGE, useValue: memoryStorage() }],
    });
    i18n = TestBed.inject(I18n);
    await TestBed.inject(LanguageSwitch).choose('en');
  });

  it('chooses plural forms and groups digits', async () => {
    expect([0, 1, 1200].map((count) => i18n.t('catering.guestCount', { count }))).toEqual([
      '0 guests',
      '1 guest',
      '1,200 guests',
    ]);
    await TestBed.inject(LanguageSwitch).choose('ja');
    expect(i18n.t('catering.guestCount', { count: 1 })).toBe('1 名');
  });

  it('leaves a parameter as it was typed', () => {
    expect(i18n.t('common.remove', { name: '$& {{name}}' })).toBe('Remove $& {{name}}');
  });

  it('never shows a key', () => {
    spyOn(console, 'warn');
    expect(i18n.t('no.such.key' as TranslationKey)).toBe('…');
  });
});
