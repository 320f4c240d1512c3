import {
  afterNextRender,
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  linkedSignal,
  output,
  resource,
  signal,
  viewChild,
  viewChildren,
} from '@angular/core';
import { Router, RouterLink } from '@angular/router';
import { I18n } from '../../core/i18n/i18n';
import { describeFailure } from '../../core/i18n/load-failure';
import { LocalPipe, TPipe } from '../../core/i18n/pipes';
import { LoadProblem } from '../../ui/load-problem';
import { isComposing, TextEntry } from '../../ui/text-entry';
import { ContentFiles } from '../content/content-files';
import { LESSONS } from '../lessons';
import { MarkedText } from './marked-text';
import { indexLesson, search } from './search-index';

/** A combobox over every lesson. Titles can be searched at once, and the texts when they have arrived. */
@Component({
  selector: 'kata-lesson-search',
  imports: [LoadProblem, LocalPipe, MarkedText, RouterLink, TextEntry, TPipe],
  templateUrl: './lesson-search.html',
  styles: `
    [role='listbox'] {
      max-height: 55dvh;
      overflow-y: auto;
    }
    a {
      display: grid;
      padding: 0.5rem 0.75rem;
      border-radius: var(--radius);
      text-decoration: none;
      overflow-wrap: anywhere;
    }
    a:hover,
    [aria-selected='true'] {
      background: var(--accent-wash);
    }
  `,
  host: { class: 'stack tight' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LessonSearch {
  readonly followed = output();

  private readonly router = inject(Router);
  private readonly files = inject(ContentFiles);
  private readonly field = viewChild.required<ElementRef<HTMLElement>>('field');
  private readonly options = viewChildren<ElementRef<HTMLElement>>('option');
  private readonly titlesOnly = LESSONS.map((lesson) => indexLesson(lesson, 'en'));

  protected readonly index = resource({
    params: inject(I18n).language,
    loader: async ({ params: language }) => {
      const paths = LESSONS.map(({ path }) => path);
      const [texts, examples, keywords] = await Promise.all([
        this.files.readEach(paths, `${language}.md`),
        this.files.readEach(paths, 'examples.ts'),
        this.files.readEach(paths, 'keywords.txt'),
      ]);
      return LESSONS.map((lesson, at) =>
        indexLesson(lesson, language, texts[at], examples[at], keywords[at]),
      );
    },
  });
  protected readonly failure = computed(() => {
    const error = this.index.error();
    return error && describeFailure(error.cause ?? error);
  });
  protected readonly retry = (): boolean => this.index.reload();
  protected readonly query = signal('');
  protected readonly hits = computed(() =>
    search(this.index.hasValue() ? this.index.value() : this.titlesOnly, this.query()),
  );
  protected readonly active = linkedSignal({ source: this.hits, computation: () => 0 });

  constructor() {
    afterNextRender(() => this.field().nativeElement.focus());
    afterRenderEffect(() =>
      this.options()[this.active()]?.nativeElement.scrollIntoView({ block: 'nearest' }),
    );
  }

  protected steer(event: KeyboardEvent): void {
    const hit = this.hits()[this.active()];
    if (!hit || isComposing(event)) return;
    const { length } = this.hits();
    if (event.key === 'ArrowDown') this.active.update((index) => (index + 1) % length);
    else if (event.key === 'ArrowUp') this.active.update((index) => (index + length - 1) % length);
    else if (event.key === 'Enter') {
      this.followed.emit();
      void this.router.navigateByUrl(`/${hit.lesson.path}`);
    } else return;
    event.preventDefault();
  }
}
