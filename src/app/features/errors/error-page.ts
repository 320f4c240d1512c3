import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { I18n } from '../../core/i18n/i18n';
import { LoadFailure } from '../../core/i18n/load-failure';
import { LocalPipe, TPipe } from '../../core/i18n/pipes';
import { parseMessages, withEllipses } from '../../course/content/error-messages';
import { parseExamples } from '../../course/content/examples';
import { parseBlocks } from '../../course/content/lesson-text';
import { ExplainedError } from '../../course/error-pages';
import { LessonBody } from '../../course/lesson/lesson-body';
import { findLesson } from '../../course/lessons';
import { parseErrorText } from '../../editor/diagnostic/error-text';
import { TranslationNotes } from '../../editor/diagnostic/translation-notes';
import { LoadProblem } from '../../ui/load-problem';
import { PageHeader } from '../../ui/page-header';

/** Both languages come at once, so that the toggle never has to wait. */
export const ERROR_FILES = ['en.md', 'ja.md', 'examples.ts', 'messages.txt'] as const;

type ErrorFiles = Readonly<Record<(typeof ERROR_FILES)[number], string>>;

/** One error: what it means, a program that has it, and the fix. */
@Component({
  selector: 'kata-error-page',
  imports: [LessonBody, LoadProblem, LocalPipe, PageHeader, RouterLink, TPipe, TranslationNotes],
  templateUrl: './error-page.html',
  styles: `
    :host {
      --code-size: 0.8125rem;
      max-width: 46rem;
      gap: 1.25rem;
    }
    .card {
      padding-block: 0.75rem;
      font-size: 0.875rem;
    }
    samp {
      font-size: 0.8125rem;
      overflow-wrap: anywhere;
    }
  `,
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ErrorPage {
  readonly error = input.required<ExplainedError>();
  readonly files = input.required<ErrorFiles | LoadFailure>();

  private readonly language = inject(I18n).language;
  private readonly loaded = computed(() => {
    const files = this.files();
    return 'reason' in files ? undefined : files;
  });

  protected readonly text = computed(() =>
    parseErrorText(this.loaded()?.[`${this.language()}.md`] ?? ''),
  );
  protected readonly blocks = computed(() => parseBlocks(this.text().body));
  protected readonly examples = computed(() => parseExamples(this.loaded()?.['examples.ts'] ?? ''));
  /** The English original shows in both languages. */
  protected readonly messages = computed(() => {
    const [en = '', ja = ''] = parseMessages(this.loaded()?.['messages.txt'] ?? '').map(
      withEllipses,
    );
    return { en, translated: this.language() === 'ja' ? ja : '' };
  });
  protected readonly lesson = computed(() => findLesson(this.error().lesson));
}
