import { ChangeDetectionStrategy, Component, output } from '@angular/core';
import { RouterLink, RouterLinkActive } from '@angular/router';
import { TPipe } from '../core/i18n/pipes';
import { CHAPTERS } from '../course/chapters';
import { WORKSHOP_PAGES } from './workshop-pages';

@Component({
  selector: 'kata-navigation',
  imports: [RouterLink, RouterLinkActive, TPipe],
  templateUrl: './navigation.html',
  styleUrl: './navigation.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Navigation {
  readonly followed = output();

  protected readonly chapters = CHAPTERS;
  protected readonly workshopPages = WORKSHOP_PAGES;
}
