import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { LocalPipe } from '../core/i18n/pipes';
import { HeadingText } from '../ui/heading-text';
import { ChapterId } from './chapters';
import { lessonsOf } from './lessons';
import { PassedMark } from './progress/passed-mark';

@Component({
  selector: 'kata-lesson-list',
  imports: [HeadingText, LocalPipe, PassedMark, RouterLink],
  template: `
    <ol class="ruled">
      @for (lesson of lessons(); track lesson.path) {
        <li>
          <a data-testid="lesson-link" [routerLink]="'/' + lesson.path">
            <span class="muted" aria-hidden="true">{{ $index + 1 }}</span>
            <kata-heading-text [text]="lesson.title | local" />
            <kata-passed-mark [path]="lesson.path" />
          </a>
        </li>
      }
    </ol>
  `,
  styles: `
    ol > li {
      padding: 0;
    }
    a {
      display: flex;
      align-items: center;
      gap: 0.9rem;
      padding: 0.6rem 0.5rem;
      text-decoration: none;
    }
    .muted {
      min-width: 2ch;
      text-align: end;
    }
    a:hover {
      background: var(--accent-wash);
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LessonList {
  readonly chapter = input.required<ChapterId>();

  protected readonly lessons = computed(() => lessonsOf(this.chapter()));
}
