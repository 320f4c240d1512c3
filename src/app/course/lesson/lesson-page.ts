import { ChangeDetectionStrategy, Component, computed, inject, input, OnInit } from '@angular/core';
import { RouterLink } from '@angular/router';
import { I18n } from '../../core/i18n/i18n';
import { Language, Localized } from '../../core/i18n/language';
import { describeFailure, LoadFailure } from '../../core/i18n/load-failure';
import { LocalPipe, TPipe } from '../../core/i18n/pipes';
import { LoadProblem } from '../../ui/load-problem';
import { PageHeader } from '../../ui/page-header';
import { Example, parseExamples } from '../content/examples';
import { LessonFiles } from '../content/lesson-files';
import { LessonText, parseLessonText } from '../content/lesson-text';
import { plainLines } from '../content/plain-text';
import { Exercise } from '../exercise/exercise';
import { Lesson, lessonsOf } from '../lessons';
import { Pager } from '../pager';
import { Progress } from '../progress/progress';
import { LessonBody } from './lesson-body';

interface LessonContent {
  readonly files: LessonFiles;
  readonly texts: Readonly<Record<Language, LessonText>>;
  readonly examples: readonly Example[];
}

/** One lesson: its prose and examples, then its exercise. */
@Component({
  selector: 'kata-lesson-page',
  imports: [Exercise, LessonBody, LoadProblem, LocalPipe, PageHeader, Pager, RouterLink, TPipe],
  templateUrl: './lesson-page.html',
  styles: `
    :host {
      --code-size: 0.8125rem;
      max-width: 46rem;
    }
    /* The exercise sets its task beside its editor. */
    @media (width >= 75rem) {
      :host {
        max-width: 72rem;
      }
    }
    article {
      max-width: 46rem;
      gap: 1.25rem;
    }
  `,
  host: { class: 'stack loose' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LessonPage implements OnInit {
  readonly lesson = input.required<Lesson>();
  readonly files = input.required<LessonFiles | LoadFailure>();

  private readonly progress = inject(Progress);

  protected readonly language = inject(I18n).language;
  protected readonly position = computed(() => {
    const siblings = lessonsOf(this.lesson().chapter);
    return { number: siblings.indexOf(this.lesson()) + 1, total: siblings.length };
  });
  protected readonly content = computed(() => {
    const files = this.files();
    return 'reason' in files ? files : parse(files);
  });
  protected readonly opening = computed((): Localized => {
    const content = this.content();
    return 'reason' in content
      ? { en: '', ja: '' }
      : { en: openingOf(content.texts.en), ja: openingOf(content.texts.ja) };
  });

  ngOnInit(): void {
    this.progress.visit(this.lesson().path);
  }
}

function parse(files: LessonFiles): LessonContent | LoadFailure {
  try {
    return {
      files,
      texts: { en: parseLessonText(files['en.md']), ja: parseLessonText(files['ja.md']) },
      examples: parseExamples(files['examples.ts']),
    };
  } catch (error) {
    return describeFailure(error);
  }
}

function openingOf({ blocks: [first] }: LessonText): string {
  return first?.kind === 'prose' ? plainLines(first.markdown).join(' ') : '';
}
