import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { LocalPipe, TPipe } from '../../core/i18n/pipes';
import { CHAPTERS } from '../../course/chapters';
import { Progress } from '../../course/progress/progress';
import { ProgressPanel } from '../../course/progress/progress-panel';
import { WORKSHOP_PAGES } from '../../course/workshop-pages';
import { PageHeader } from '../../ui/page-header';
import { Taster } from './taster';

@Component({
  selector: 'kata-home',
  imports: [LocalPipe, PageHeader, ProgressPanel, RouterLink, Taster, TPipe],
  templateUrl: './home.html',
  styleUrl: './home.css',
  host: { class: 'stack loose' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Home {
  protected readonly continueAt = inject(Progress).continueAt;
  protected readonly chapters = CHAPTERS;
  protected readonly workshopPages = WORKSHOP_PAGES;
}
