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
  protected readonly language = inject(LanguageSwitch);

  constructor() {
    focusHeadingOnNavigation();
  }

  protected skipTo(main: HTMLElement, event: Event): void {
    // Followed as a link, "#main" would resolve against <base href> and leave the page.
    event.preventDefault();
    main.focus();
  }
}
