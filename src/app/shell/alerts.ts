import { Location } from '@angular/common';
import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { NavigationEnd, NavigationError, Router } from '@angular/router';
import { LanguageSwitch } from '../core/i18n/language-switch';
import { TPipe } from '../core/i18n/pipes';
import { Releases } from '../core/offline/releases';

/** What concerns the whole app: a language or page that did not load, and a newer release. */
@Component({
  selector: 'kata-alerts',
  imports: [TPipe],
  templateUrl: './alerts.html',
  styles: `
    /* Fixed, because any of these can happen far down a page. */
    :host {
      position: fixed;
      z-index: 10;
      inset: auto 1rem 1rem;
      max-width: var(--measure);
      margin-inline: auto;
    }
    .notice {
      box-shadow: 0 2px 16px rgb(0 0 0 / 25%);
    }
  `,
  host: { class: 'stack tight' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Alerts {
  private readonly location = inject(Location);

  protected readonly language = inject(LanguageSwitch);
  protected readonly releases = inject(Releases);
  protected readonly failedUrl = signal<string | undefined>(undefined);

  constructor() {
    inject(Router)
      .events.pipe(takeUntilDestroyed())
      .subscribe((event) => {
        if (event instanceof NavigationError) {
          this.failedUrl.set(event.url);
          void this.releases.askHost();
        } else if (event instanceof NavigationEnd) this.failedUrl.set(undefined);
      });
  }

  /** A browser remembers a script that failed, and a deploy may have removed it: only a full load helps. */
  protected reload(url?: string): void {
    if (url) this.location.go(url);
    location.reload();
  }
}
