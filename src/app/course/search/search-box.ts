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
import { ContentFiles } from '../../core/content-files';
import { I18n } from '../../core/i18n/i18n';
import { describeFailure } from '../../core/i18n/load-failure';
import { TPipe } from '../../core/i18n/pipes';
import { LoadProblem } from '../../ui/load-problem';
import { isComposing, TextEntry } from '../../ui/text-entry';
import { EXPLAINED_ERRORS } from '../error-pages';
import { LESSONS } from '../lessons';
import { indexError } from './error-search';
import { MarkedText } from './marked-text';
import { indexLesson } from './search-index';
import { searchSite, SiteIndex } from './site-search';

/** A combobox over every lesson and error. Titles can be searched at once, and the texts when they have arrived. */
@Component({
  selector: 'kata-search-box',
  imports: [LoadProblem, MarkedText, RouterLink, TextEntry, TPipe],
  templateUrl: './search-box.html',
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
    @media (pointer: coarse) {
      .keys {
        display: none;
      }
    }
  `,
  host: { class: 'stack tight' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SearchBox {
  readonly followed = output();

  private readonly i18n = inject(I18n);
  private readonly router = inject(Router);
  private readonly files = inject(ContentFiles);
  private readonly field = viewChild.required<ElementRef<HTMLElement>>('field');
  private readonly options = viewChildren<ElementRef<HTMLElement>>('option');
  private readonly titlesOnly: SiteIndex = {
    lessons: LESSONS.map((lesson) => indexLesson(lesson, 'en')),
    errors: EXPLAINED_ERRORS.map((error) => indexError(error, 'en')),
  };

  protected readonly index = resource({
    params: this.i18n.language,
    loader: async ({ params: language }): Promise<SiteIndex> => {
      const paths = LESSONS.map(({ path }) => path);
      const errorFolders = EXPLAINED_ERRORS.map(({ id }) => `errors/${id}`);
      const [texts, examples, keywords, messages] = await Promise.all([
        this.files.readEach(paths, `${language}.md`),
        this.files.readEach(paths, 'examples.ts'),
        this.files.readEach(paths, 'keywords.txt'),
        this.files.readEach(errorFolders, 'messages.txt'),
      ]);
      return {
        lessons: LESSONS.map((lesson, at) =>
          indexLesson(lesson, language, texts[at], examples[at], keywords[at]),
        ),
        errors: EXPLAINED_ERRORS.map((error, at) => indexError(error, language, messages[at])),
      };
    },
  });
  protected readonly failure = computed(() => {
    const error = this.index.error();
    return error && describeFailure(error.cause ?? error);
  });
  protected readonly retry = (): boolean => this.index.reload();
  protected readonly query = signal('');
  protected readonly hits = computed(() =>
    searchSite(
      this.index.hasValue() ? this.index.value() : this.titlesOnly,
      this.query(),
      this.i18n,
    ),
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
      void this.router.navigateByUrl(hit.path);
    } else return;
    event.preventDefault();
  }
}
