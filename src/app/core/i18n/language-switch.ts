import { DOCUMENT, inject, Injectable, InjectionToken, Signal, signal } from '@angular/core';
import { TranslateService } from '@ngx-translate/core';
import { firstValueFrom } from 'rxjs';
import { AddressBar } from '../address-bar';
import { afterPaint } from '../after-paint';
import { STORAGE, StoredValue } from '../storage/stored-value';
import { chooseLanguage, isLanguage, Language } from './language';
import { LanguageLocation } from './language-location';
import { describeFailure, LoadFailure } from './load-failure';

/** The languages that the reader's browser asks for, the most wanted first. */
export const BROWSER_LANGUAGES = new InjectionToken<readonly string[]>('BROWSER_LANGUAGES', {
  factory: () => navigator.languages,
});

export interface LanguageFailure extends LoadFailure {
  readonly language: Language;
}

/** Decides which language is on screen. It changes only once the new file has arrived. */
@Injectable({ providedIn: 'root' })
export class LanguageSwitch {
  private readonly translate = inject(TranslateService);
  private readonly location = inject(LanguageLocation);
  private readonly browserLanguages = inject(BROWSER_LANGUAGES);
  private readonly document = inject(DOCUMENT);
  private readonly address = inject(AddressBar);
  private readonly saved = new StoredValue(inject(STORAGE), {
    key: 'kata.language',
    version: 1,
    isValid: isLanguage,
  });
  private readonly shown = signal<Language | undefined>(undefined);
  private readonly lastFailure = signal<LanguageFailure | undefined>(undefined);
  private readonly drawing = signal(false);
  private wanted: Language = 'en';

  /** Undefined until a first file has loaded. */
  readonly current: Signal<Language | undefined> = this.shown.asReadonly();
  readonly failure: Signal<LanguageFailure | undefined> = this.lastFailure.asReadonly();
  /**
   * True from a switch until its frame is drawn. The address, the links and the tab's title wait for
   * that, because nothing in the frame shows them, and on few cores they would hold it up.
   */
  readonly isDrawing: Signal<boolean> = this.drawing.asReadonly();

  /** The script in index.html chooses in the same order, before the first paint. */
  async start(): Promise<void> {
    const first = chooseLanguage([
      this.address.read().query['lang'],
      this.location.prefixLanguage(),
      this.saved.load().value,
      ...this.browserLanguages,
    ]);
    const addressed = this.location.language();
    // Any language is better than an empty page.
    if (!(await this.show(first)) && !this.shown()) await this.show(otherThan(first));
    this.location.language.set(this.shown() ?? addressed);
    if (this.location.language() !== addressed) this.address.replace(this.address.read());
  }

  /** Two quick toggles cancel out, even while the first is still loading. */
  toggle(): Promise<void> {
    return this.choose(otherThan(this.wanted));
  }

  async choose(language: Language): Promise<void> {
    this.dismissFailure();
    if (!(await this.show(language))) return;
    this.saved.overwrite(language);
    this.drawing.set(true);
    await afterPaint(this.document);
    this.drawing.set(false);
    this.updateAddress();
  }

  dismissFailure(): void {
    this.lastFailure.set(undefined);
  }

  private async show(language: Language): Promise<boolean> {
    this.wanted = language;
    try {
      await firstValueFrom(this.translate.use(language));
    } catch (error) {
      if (this.wanted !== language) return false;
      this.lastFailure.update((first) => first ?? { language, ...describeFailure(error) });
      this.wanted = this.shown() ?? language;
      return false;
    }
    if (this.wanted !== language) return false;
    this.shown.set(language);
    this.document.documentElement.lang = language;
    return true;
  }

  private updateAddress(): void {
    this.location.language.update((addressed) => this.shown() ?? addressed);
    const { query, fragment } = this.address.read();
    // A `?lang=` left as it was would undo the choice at the next reload.
    const lang = 'lang' in query && { lang: this.location.language() };
    this.address.replace({ query: { ...query, ...lang }, fragment });
  }
}

function otherThan(language: Language): Language {
  return language === 'en' ? 'ja' : 'en';
}
