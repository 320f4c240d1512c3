import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { TPipe } from '../../core/i18n/pipes';
import { ChapterId } from '../chapters';
import { lessonsOf } from '../lessons';
import { Progress } from './progress';

/** How many of a chapter's exercises are passed, once any is. */
@Component({
  selector: 'kata-chapter-progress',
  imports: [TPipe],
  template: `
    @if (progress.countPassed(lessons()); as passed) {
      @let total = lessons().length;
      <span role="img" [attr.aria-label]="'progress.summary' | t: { passed, total }"
        >{{ passed }}/{{ total }}</span
      >
    }
  `,
  styles: `
    :host {
      margin-inline-start: auto;
      color: var(--accent);
      font-size: 0.75rem;
      font-variant-numeric: tabular-nums;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ChapterProgress {
  readonly chapter = input.required<ChapterId>();

  protected readonly progress = inject(Progress);
  protected readonly lessons = computed(() => lessonsOf(this.chapter()));
}
