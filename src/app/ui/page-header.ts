import { ChangeDetectionStrategy, Component, effect, inject, input } from '@angular/core';
import { LanguageSwitch } from '../core/i18n/language-switch';
import { PageMeta } from '../core/page-meta';
import { RichText } from './rich-text';
import { HeadingText } from './heading-text';

/** The page's one `h1`. It also gives the page its title and description, so that they always agree. */
@Component({
  selector: 'kata-page-header',
  imports: [HeadingText, RichText],
  template: `
    <p class="eyebrow"><ng-content /></p>
    <h1 tabindex="-1"><kata-heading-text [text]="heading()" /></h1>
    @if (lead(); as text) {
      <p class="lead"><kata-rich-text [text]="text" /></p>
    }
  `,
  styles: `
    :host {
      display: grid;
      gap: 0.5rem;
      max-width: var(--measure);
    }
    .eyebrow {
      color: var(--accent);
      font-size: 0.8125rem;
      font-weight: 600;
      letter-spacing: 0.04em;
    }
    .eyebrow:empty {
      display: none;
    }
    .lead {
      color: var(--ink-soft);
      font-size: 1.0625rem;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PageHeader {
  readonly heading = input.required<string>();
  readonly lead = input<string>();
  /** For search engines and link previews, where the page has no lead. */
  readonly description = input<string>();

  constructor() {
    const meta = inject(PageMeta);
    const { isDrawing } = inject(LanguageSwitch);
    effect(() => {
      if (isDrawing()) return;
      const description = this.description() ?? this.lead()?.replaceAll('`', '');
      meta.describe(this.heading(), description ?? '');
    });
  }
}
