import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  ElementRef,
  inject,
  input,
  linkedSignal,
  signal,
  untracked,
  viewChild,
} from '@angular/core';
import { checkLabels } from '../grading/check-labels';
import { answerProgram } from '../grading/exercise-program';
import { Grade } from '../grading/grade';
import { TPipe } from '../../core/i18n/pipes';
import { TranslationKey } from '../../core/i18n/translation-key';
import { DownloadProgress } from '../../editor/download-progress';
import { DownloadProject } from '../../editor/download/download-project';
import { CodeView } from '../../ui/code/code-view';
import { CopyButton } from '../../ui/copy-button';
import { LoadProblem } from '../../ui/load-problem';
import { SaveNotice } from '../../ui/save-notice';
import { LessonFiles } from '../content/lesson-files';
import { LessonText } from '../content/lesson-text';
import { Prose } from '../lesson/prose';
import { isProjectStep, previousStep } from '../lessons';
import { Progress } from '../progress/progress';
import { AnswerEditor } from './answer-editor';
import { CheckList } from './check-list';
import { continueFrom } from './continue-from';
import { EarlierAttempt } from './earlier-attempt';
import { GradeReport } from './grade-report';
import { Hints } from './hints';
import { PreloadWhenNear } from './preload-when-near';
import { Grader } from '../grading/grader';

@Component({
  selector: 'kata-exercise',
  imports: [
    AnswerEditor,
    CheckList,
    CodeView,
    CopyButton,
    DownloadProgress,
    DownloadProject,
    EarlierAttempt,
    GradeReport,
    Hints,
    LoadProblem,
    PreloadWhenNear,
    Prose,
    SaveNotice,
    TPipe,
  ],
  templateUrl: './exercise.html',
  styleUrl: './exercise.css',
  host: {
    class: 'stack',
    'data-testid': 'exercise',
    '[attr.data-state]': 'state()',
    '[style.--answer-height]': 'editorHeight()',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Exercise {
  readonly path = input.required<string>();
  readonly files = input.required<LessonFiles>();
  readonly text = input.required<LessonText>();

  private readonly grader = inject(Grader);
  private readonly record = computed(() => this.progress.recordOf(this.path()));
  private readonly verdict = viewChild.required<ElementRef<HTMLElement>>('verdict');
  private readonly brief = viewChild.required<ElementRef<HTMLElement>>('brief');
  private readonly solution = viewChild<ElementRef<HTMLElement>>('solution');
  private controller?: AbortController;

  protected readonly progress = inject(Progress);
  /** In a project, the reader's own last step. */
  protected readonly ownStart = computed(() => {
    const previous = previousStep(this.path());
    const { passedWith, draft } = previous ? this.progress.recordOf(previous.path) : {};
    const own = passedWith ?? draft;
    return own === undefined ? undefined : continueFrom(own, this.files()['starter.ts']);
  });
  protected readonly start = computed(() => this.ownStart() ?? this.files()['starter.ts']);
  protected readonly code = computed(() => this.record().draft ?? this.start());
  protected readonly project = computed(() =>
    isProjectStep(this.path()) ? answerProgram(this.code(), this.files()['starter.ts']) : undefined,
  );
  protected readonly replaced = computed(() => this.record().replaced);
  protected readonly labels = computed(() => checkLabels(this.files()['checks.ts']));
  protected readonly showsSolution = signal(false);
  protected readonly solutionAction = computed((): TranslationKey => {
    if (this.showsSolution()) return 'exercise.hideSolution';
    return this.state() === 'passed' ? 'exercise.compare' : 'exercise.showSolution';
  });
  protected readonly compilerWanted = signal(false);
  protected readonly editorHeight = computed(() => {
    const { 'starter.ts': starter, 'solution.ts': solution } = this.files();
    const lines = Math.max(starter.split('\n').length, solution.split('\n').length) + 1;
    return `${Math.min(Math.max(lines, 9), 24) * 1.45}rem`;
  });

  // Each of these is about one text, so an edit starts it afresh.
  protected readonly isChecking = linkedSignal({ source: this.code, computation: () => false });
  protected readonly grade = linkedSignal<string, Grade | undefined>({
    source: this.code,
    computation: () => undefined,
  });
  protected readonly state = linkedSignal<string, 'open' | 'passed' | 'failed'>({
    source: this.code,
    computation: (code, previous) =>
      !previous && code === untracked(this.record).passedWith ? 'passed' : 'open',
  });

  constructor() {
    // Check can be pressed at the very foot of the screen.
    afterRenderEffect(() => {
      if (!this.grade()) return;
      this.verdict().nativeElement.scrollIntoView({ block: 'nearest' });
      showFirstFailure(this.brief().nativeElement);
    });
    // It opens under the checks and hints, which can be off the screen.
    afterRenderEffect(() => this.solution()?.nativeElement.scrollIntoView({ block: 'nearest' }));
    inject(DestroyRef).onDestroy(() => this.controller?.abort());
  }

  protected wakeCompiler(): void {
    if (!this.compilerWanted()) this.grader.warmUp(this.files());
    this.compilerWanted.set(true);
  }

  protected async check(): Promise<void> {
    this.controller?.abort();
    const { signal: abort } = (this.controller = new AbortController());
    const answer = this.code();
    this.compilerWanted.set(true);
    this.isChecking.set(true);
    this.state.set('open');

    const grade = await this.grader.grade(this.files(), answer, abort);
    if (abort.aborted || answer !== this.code()) return;
    this.isChecking.set(false);
    this.grade.set(grade);
    this.state.set(grade.passed ? 'passed' : 'failed');
    if (grade.passed) this.progress.pass(this.path(), answer);
  }

  protected replace(code: string): void {
    if (code !== this.code()) this.progress.replaceDraft(this.path(), code);
    this.grade.set(undefined);
    this.state.set('open');
  }
}

/** On a wide screen the checks scroll in a box of their own, under a task that may fill it. */
function showFirstFailure(brief: HTMLElement): void {
  const failure = brief.querySelector<HTMLElement>('[data-passed=false]');
  if (failure && failure.offsetTop + failure.offsetHeight > brief.clientHeight)
    brief.scrollTop = failure.offsetTop;
}
