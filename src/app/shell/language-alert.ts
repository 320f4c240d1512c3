import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { LanguageSwitch } from '../core/i18n/language-switch';
import { TPipe } from '../core/i18n/pipes';

@Component({
  selector: 'kata-language-alert',
  imports: [TPipe],
  templateUrl: './language-alert.html',
  styles: `
    /* Fixed, because the toggle can be pressed from far down a page. */
    .notice {
      position: fixed;
      z-index: 10;
      inset: auto 1rem 1rem;
      max-width: var(--measure);
      margin-inline: auto;
      box-shadow: 0 2px 16px rgb(0 0 0 / 25%);
    }
    p {
      flex: 1 1 16rem;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LanguageAlert {
  protected readonly language = inject(LanguageSwitch);
}
