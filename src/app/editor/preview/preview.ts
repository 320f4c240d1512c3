import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  effect,
  ElementRef,
  inject,
  input,
  untracked,
  viewChildren,
} from '@angular/core';
import { Analysis, hasErrors } from '../../compiler/analysis';
import { LiveAnswer } from '../../compiler/live-answer';
import { Program } from '../../compiler/program';
import { ProgramRun } from '../../compiler/program-run';
import { I18n } from '../../core/i18n/i18n';
import { TPipe } from '../../core/i18n/pipes';
import { Theme } from '../../core/theme';
import { FramePair } from './frame-pair';

type PreviewNote = 'idle' | 'building' | 'refused' | 'old' | 'threw' | 'stopped';

/** The page that a program draws. While it is `live`, every edit that compiles is run. */
@Component({
  selector: 'kata-preview',
  imports: [TPipe],
  templateUrl: './preview.html',
  styleUrl: './preview.css',
  host: { '[style.--content-height.px]': 'frames.height()' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Preview {
  readonly run = input.required<ProgramRun>();
  readonly program = input.required<Program>();
  readonly analysis = input.required<LiveAnswer<Analysis>>();
  /** False until the reader has chosen to run this code, so that code from a link never runs by itself. */
  readonly live = input.required<boolean>();

  private readonly i18n = inject(I18n);
  private readonly theme = inject(Theme).current;
  private readonly mounts = viewChildren<ElementRef<HTMLElement>>('mount');
  private readonly isRefused = computed(() => {
    const { state, value } = this.analysis();
    return state() === 'failed' || (state() === 'ready' && hasErrors(value()));
  });
  /** Whether the text has changed since a run was last started. */
  private readonly isBehind = computed(() => this.run().program() !== this.program());

  protected readonly frames = new FramePair(() =>
    this.mounts().map((mount) => mount.nativeElement),
  );
  /** Undefined until there is something to run. */
  readonly state = computed(() => {
    const run = this.run();
    if (this.isRefused()) return 'failed';
    if (run.isBundling() || (this.live() && this.isBehind())) return 'building';
    if (!run.page()) return run.state() === 'stopped' ? 'failed' : undefined;
    if (this.frames.shown() !== run.page()) return 'building';
    return this.frames.failedToStart() ? 'failed' : 'ready';
  });
  protected readonly note = computed((): PreviewNote | undefined => {
    const isShowing = this.frames.shown() !== undefined;
    if (this.isRefused()) return isShowing ? 'old' : 'refused';
    if (this.state() === 'failed') return isShowing ? 'threw' : 'stopped';
    if (isShowing) return undefined;
    return this.state() ? 'building' : 'idle';
  });

  constructor() {
    inject(DestroyRef).onDestroy(() => this.frames.close());
    effect(() => {
      const { state, value } = this.analysis();
      const isRunnable = state() === 'ready' && !this.isRefused() && value()?.usesPage;
      if (isRunnable && this.live() && this.isBehind())
        untracked(() => void this.run().start(this.program()));
    });
    afterRenderEffect(() => {
      const look = { theme: this.theme(), language: this.i18n.language() };
      this.frames.dress(look, this.i18n.t('preview.title'));
    });
    afterRenderEffect(() => {
      const page = this.run().page();
      untracked(() => this.frames.show(page));
    });
  }
}
