import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  inputBinding,
  OnInit,
} from '@angular/core';
import { Router, RouterLink } from '@angular/router';
import { I18n, LocalPipe, TPipe } from '../../core/i18n';
import { Language } from '../../core/i18n/language';
import { describeFailure, LoadFailure } from '../../core/i18n/load-failure';
import { LazyPart, LazyView, LoadProblem, PageHeader } from '../../ui';
import {
  ContentFiles,
  EXERCISE_FILES,
  ExerciseFiles,
  Lesson,
  lessonsOf,
  Progress,
  readLessonFiles,
  TextFiles,
} from '../index';
import { LessonText, parseLessonText } from '../content/lesson-text';
import { Pager } from '../pager';
import { Example, ExampleView, parseExamples, Prose } from './index';

interface Parts {
  readonly texts: Readonly<Record<Language, LessonText>>;
  readonly examples: ReadonlyMap<string, Example>;
}

@Component({
  selector: 'kata-lesson-page',
  imports: [
    ExampleView,
    LazyView,
    LoadProblem,
    LocalPipe,
    PageHeader,
    Pager,
    Prose,
    RouterLink,
    TPipe,
  ],
  templateUrl: './lesson-page.html',
  styles: `
    :host {
      --code-size: 0.8125rem;
      max-width: 46rem;
    }
    article {
      gap: 1.25rem;
    }
    /* About the room that the exercise will take. */
    .waiting {
      height: 42rem;
    }
  `,
  host: { class: 'stack loose' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LessonPage implements OnInit {
  readonly lesson = input.required<Lesson>();
  readonly files = input.required<TextFiles | LoadFailure>();

  private readonly content = inject(ContentFiles);
  private readonly language = inject(I18n).language;
  private readonly progress = inject(Progress);
  private readonly router = inject(Router);
  private exerciseFiles?: ExerciseFiles;

  protected readonly position = computed(() => {
    const siblings = lessonsOf(this.lesson().chapter);
    return { number: siblings.indexOf(this.lesson()) + 1, total: siblings.length };
  });
  protected readonly parts = computed(() => {
    const files = this.files();
    return 'reason' in files ? files : parse(files);
  });
  protected readonly text = computed(() => {
    const parts = this.parts();
    return 'reason' in parts ? undefined : parts.texts[this.language()];
  });

  /** The editor is four times the size of the rest, and is not needed for reading. */
  protected readonly exercise: LazyPart = {
    load: async () => {
      const [{ Exercise }, files] = await Promise.all([
        import('../exercise/exercise'),
        readLessonFiles(this.content, this.lesson().path, EXERCISE_FILES),
      ]);
      this.exerciseFiles = files;
      return Exercise;
    },
    bindings: [
      inputBinding('path', () => this.lesson().path),
      inputBinding('files', () => this.exerciseFiles),
      inputBinding('text', this.text),
    ],
  };

  protected readonly retry = (): Promise<boolean> =>
    this.router.navigateByUrl(this.router.url, { onSameUrlNavigation: 'reload' });

  ngOnInit(): void {
    this.progress.visit(this.lesson().path);
  }
}

function parse(files: TextFiles): Parts | LoadFailure {
  try {
    return {
      texts: { en: parseLessonText(files['en.md']), ja: parseLessonText(files['ja.md']) },
      examples: new Map(
        parseExamples(files['examples.ts']).map((example) => [example.name, example]),
      ),
    };
  } catch (error) {
    return describeFailure(error);
  }
}
