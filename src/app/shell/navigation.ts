import { Location } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed, inject, output } from '@angular/core';
import { Router, RouterLink } from '@angular/router';
import { LocalPipe, TPipe } from '../core/i18n/pipes';
import { COURSE_PARTS } from '../course/chapters';
import { findLesson, LESSONS } from '../course/lessons';
import { ChapterProgress } from '../course/progress/chapter-progress';
import { PassedMark } from '../course/progress/passed-mark';
import { WORKSHOP_PAGES } from '../course/workshop-pages';
import { HeadingText } from '../ui/heading-text';

@Component({
  selector: 'kata-navigation',
  imports: [ChapterProgress, HeadingText, LocalPipe, PassedMark, RouterLink, TPipe],
  templateUrl: './navigation.html',
  styleUrl: './navigation.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Navigation {
  readonly followed = output();

  private readonly router = inject(Router);
  // Taken from the address at first, so that the open chapter is open from the first paint.
  private readonly firstPath = inject(Location).path();
  private readonly path = computed(() => {
    const url = this.router.lastSuccessfulNavigation()?.finalUrl?.toString() ?? this.firstPath;
    return url.replace(/[?#].*/, '');
  });

  protected readonly parts = COURSE_PARTS;
  protected readonly workshopPages = WORKSHOP_PAGES;
  protected readonly openChapter = computed(() => {
    const path = this.path().slice(1);
    return findLesson(path)?.chapter ?? path;
  });
  protected readonly openLessons = computed(() =>
    LESSONS.filter(({ chapter }) => chapter === this.openChapter()),
  );

  protected current(path: string): 'page' | null {
    return this.path() === path ? 'page' : null;
  }
}
