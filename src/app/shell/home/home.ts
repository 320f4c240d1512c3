import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { LocalPipe, TPipe } from '../../core/i18n/pipes';
import { COURSE_PARTS } from '../../course/chapters';
import { LESSONS } from '../../course/lessons';
import { ChapterProgress } from '../../course/progress/chapter-progress';
import { Progress } from '../../course/progress/progress';
import { ProgressPanel } from '../../course/progress/progress-panel';
import { WORKSHOP_PAGES } from '../../course/workshop-pages';
import { HeadingText } from '../../ui/heading-text';
import { PageHeader } from '../../ui/page-header';
import { Taster } from './taster';

@Component({
  selector: 'kata-home',
  imports: [
    ChapterProgress,
    HeadingText,
    LocalPipe,
    PageHeader,
    ProgressPanel,
    RouterLink,
    Taster,
    TPipe,
  ],
  templateUrl: './home.html',
  styleUrl: './home.css',
  host: { class: 'stack loose' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Home {
  protected readonly continueAt = inject(Progress).continueAt;
  protected readonly firstLesson = LESSONS[0];
  protected readonly parts = COURSE_PARTS;
  protected readonly workshopPages = WORKSHOP_PAGES;
}
