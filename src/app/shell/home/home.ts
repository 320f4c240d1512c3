import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RouterLink } from '@angular/router';
import { TPipe } from '../../core/i18n/pipes';
import { CHAPTERS } from '../../course/chapters';
import { PageHeader } from '../../ui/page-header';
import { WORKSHOP_PAGES } from '../workshop-pages';
import { Taster } from './taster';

@Component({
  selector: 'kata-home',
  imports: [PageHeader, RouterLink, Taster, TPipe],
  templateUrl: './home.html',
  styleUrl: './home.css',
  host: { class: 'stack loose' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Home {
  protected readonly chapters = CHAPTERS;
  protected readonly workshopPages = WORKSHOP_PAGES;
}
