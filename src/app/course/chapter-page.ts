import { NgComponentOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed, input, Type } from '@angular/core';
import { TPipe } from '../core/i18n/pipes';
import { TranslationKey } from '../core/i18n/translation-key';
import { SourceTour } from '../ui/code/source-tour';
import { SourceViewer } from '../ui/code/source-viewer';
import { HeadingText } from '../ui/heading-text';
import { PageHeader } from '../ui/page-header';
import { ChapterId, CHAPTERS } from './chapters';
import { LessonList } from './lesson-list';

/** A working component, and the files that it runs on. */
export interface ChapterDemo {
  readonly title: TranslationKey;
  readonly component: Type<unknown>;
  readonly tour: SourceTour;
}

/** A chapter's opening: its demo, beside the files that the demo runs on. */
@Component({
  selector: 'kata-chapter-page',
  imports: [HeadingText, LessonList, NgComponentOutlet, PageHeader, SourceViewer, TPipe],
  templateUrl: './chapter-page.html',
  host: { class: 'stack loose' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ChapterPage {
  readonly chapter = input.required<ChapterId>();
  readonly demo = input<ChapterDemo>();
  /** From `?note=`: the note that a lesson has linked to. */
  readonly note = input<string>();

  protected readonly number = computed(() => CHAPTERS.indexOf(this.chapter()) + 1);
}
