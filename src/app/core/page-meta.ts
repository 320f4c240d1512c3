import { DOCUMENT, inject, Injectable } from '@angular/core';
import { Meta, Title } from '@angular/platform-browser';
import { AddressBar } from './address-bar';
import { I18n } from './i18n/i18n';

const DESCRIPTION_LENGTH = 160;
const LOCALES = { en: 'en_US', ja: 'ja_JP' } as const;

/** What a browser tab, a search engine and a link preview say of the present page. */
@Injectable({ providedIn: 'root' })
export class PageMeta {
  private readonly title = inject(Title);
  private readonly meta = inject(Meta);
  private readonly head = inject(DOCUMENT).head;
  private readonly address = inject(AddressBar);
  private readonly language = inject(I18n).language;

  /** Both are plain text. A long description is cut short. */
  describe(heading: string, description: string): void {
    const summary = shorten(description.replace(/\s+/g, ' ').trim());
    this.title.setTitle(`${heading} · Kata`);
    this.meta.updateTag({ name: 'description', content: summary });
    const properties = { title: heading, description: summary, locale: LOCALES[this.language()] };
    for (const [name, content] of Object.entries(properties))
      this.meta.updateTag({ property: `og:${name}`, content });
    this.updateLinks();
  }

  /** The build adds these links when it is given the site's URL. */
  private updateLinks(): void {
    const canonical = this.head.querySelector<HTMLLinkElement>('link[rel=canonical]');
    const site = canonical?.getAttribute('data-site');
    if (!canonical || !site) return;
    const page = `${this.address.path()}/`.replace(/^\/+/, '');
    const urlIn = (language: string): string => `${site}${language === 'ja' ? 'ja/' : ''}${page}`;
    canonical.href = urlIn(this.language());
    this.meta.updateTag({ property: 'og:url', content: canonical.href });
    for (const link of this.head.querySelectorAll<HTMLLinkElement>('link[hreflang]'))
      link.href = urlIn(link.hreflang);
  }
}

function shorten(text: string): string {
  if (text.length <= DESCRIPTION_LENGTH) return text;
  return `${text.slice(0, DESCRIPTION_LENGTH - 1).replace(/ [\w'’]*$/, '')}…`;
}
