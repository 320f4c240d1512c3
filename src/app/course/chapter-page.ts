import { NgComponentOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed, input, Type } from '@angular/core';
import { RouterLink } from '@angular/router';
import { TPipe } from '../core/i18n/pipes';
import { TranslationKey } from '../core/i18n/translation-key';
import { HeadingText } from '../ui/heading-text';
import { PageHeader } from '../ui/page-header';
import { ChapterId, CHAPTERS } from './chapters';
import { Demo } from './demo/demo';
import { DemoView } from './demo/demo-view';
import { LessonList } from './lesson-list';
import { lessonsOf } from './lessons';

/** A working component, and the files that it runs on. */
export interface ChapterDemo extends Demo {
  readonly title: TranslationKey;
  readonly component: Type<unknown>;
}

/** A chapter's opening: its demo, beside the files that the demo runs on, and its lessons. Content goes between them. */
@Component({
  selector: 'kata-chapter-page',
  imports: [DemoView, HeadingText, LessonList, NgComponentOutlet, PageHeader, RouterLink, TPipe],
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
  protected readonly firstLesson = computed(() => lessonsOf(this.chapter())[0]?.path ?? '');
}
