import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { LanguageSwitch } from '../core/i18n/language-switch';
import { TPipe } from '../core/i18n/pipes';
import { Theme } from '../core/theme';
import { Dialog } from '../ui/dialog';
import { Icon } from '../ui/icon';
import { Navigation } from './navigation';
import { SearchButton } from './search-button';

@Component({
  selector: 'kata-header',
  imports: [Dialog, Icon, Navigation, RouterLink, SearchButton, TPipe],
  templateUrl: './header.html',
  styleUrl: './header.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Header {
  protected readonly language = inject(LanguageSwitch);
  protected readonly theme = inject(Theme);
}
