import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  inputBinding,
  OnInit,
} from '@angular/core';
import { RouterLink } from '@angular/router';
import { I18n, LocalPipe, TPipe } from '../../core/i18n';
import { LazyPart, LazyView, LoadProblem, PageHeader } from '../../ui';
import {
  ContentFiles,
  EXERCISE_FILES,
  ExerciseFiles,
  Lesson,
  lessonsOf,
  Progress,
  readLessonFiles,
  TEXT_FILES,
} from '../index';
import { parseExamples } from '../content/examples';
import { parseLessonText } from '../content/lesson-text';
import { loaded } from '../../core/loaded';
import { Pager } from '../pager';
import { ExampleView } from './example-view';
import { Prose } from './prose';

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

  private readonly content = inject(ContentFiles);
  private readonly language = inject(I18n).language;
  private readonly progress = inject(Progress);
  private exerciseFiles?: ExerciseFiles;

  protected readonly position = computed(() => {
    const siblings = lessonsOf(this.lesson().chapter);
    return { number: siblings.indexOf(this.lesson()) + 1, total: siblings.length };
  });
  protected readonly parts = loaded(this.lesson, async ({ path }) => {
    const files = await readLessonFiles(this.content, path, TEXT_FILES);
    return {
      texts: { en: parseLessonText(files['en.md']), ja: parseLessonText(files['ja.md']) },
      examples: new Map(
        parseExamples(files['examples.ts']).map((example) => [example.name, example]),
      ),
    };
  });
  protected readonly text = computed(() => this.parts.value()?.texts[this.language()]);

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

  ngOnInit(): void {
    this.progress.visit(this.lesson().path);
  }
}
