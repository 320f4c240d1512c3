import { Location } from '@angular/common';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterOutlet } from '@angular/router';
import { LanguageSwitch } from '../core/i18n/language-switch';
import { TPipe } from '../core/i18n/pipes';
import { Alerts } from './alerts';
import { focusHeadingOnNavigation } from './focus-heading';
import { Header } from './header';
import { Navigation } from './navigation';
import { NavigationProgress } from './navigation-progress';
import { StartFailure } from './start-failure';

@Component({
  selector: 'kata-shell',
  imports: [Alerts, Header, Navigation, NavigationProgress, RouterOutlet, StartFailure, TPipe],
  templateUrl: './shell.html',
  styleUrl: './shell.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Shell {
  private readonly location = inject(Location);

  protected readonly language = inject(LanguageSwitch);

  constructor() {
    focusHeadingOnNavigation();
  }

  /** For a page without scripts. A bare "#main" would resolve against <base href> and leave it. */
  protected mainAddress(): string {
    return `${this.location.prepareExternalUrl(this.location.path())}#main`;
  }

  protected skipTo(main: HTMLElement, event: Event): void {
    // The fragment may hold shared work. A click that is replayed after hydration is past preventing.
    if (event.eventPhase === Event.AT_TARGET) event.preventDefault();
    main.focus();
  }
}
