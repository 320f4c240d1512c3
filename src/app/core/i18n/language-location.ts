import { PathLocationStrategy } from '@angular/common';
import { Injectable, signal, WritableSignal } from '@angular/core';
import { Language } from './language';

const JAPANESE_PREFIX = /^ja(?:\/|(?=[?#]|$))/;

/**
 * Keeps `/ja` in the address bar and in links, and away from the router. To the router a page has
 * one address in both languages, so a switch is no navigation, and the page keeps its state.
 */
@Injectable({ providedIn: 'root' })
export class LanguageLocation extends PathLocationStrategy {
  /** The language that addresses are written in. Links follow it. */
  readonly language: WritableSignal<Language> = signal(this.prefixLanguage() ?? 'en');

  /** The language that the present address names by its prefix. English has none. */
  prefixLanguage(): Language | undefined {
    return JAPANESE_PREFIX.test(this.underBase(false)) ? 'ja' : undefined;
  }

  override path(includeHash = false): string {
    return this.getBaseHref() + this.underBase(includeHash).replace(JAPANESE_PREFIX, '');
  }

  override prepareExternalUrl(internal: string): string {
    const prefix = this.language() === 'ja' ? '/ja' : '';
    return super.prepareExternalUrl(prefix + internal.replace(/^\/?/, '/'));
  }

  private underBase(includeHash: boolean): string {
    const base = this.getBaseHref().replace(/\/$/, '');
    const path = super.path(includeHash);
    return (path.startsWith(base) ? path.slice(base.length) : path).replace(/^\//, '');
  }
}
