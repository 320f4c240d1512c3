import {
  afterNextRender,
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  ElementRef,
  inject,
  signal,
  untracked,
  viewChild,
} from '@angular/core';
import { I18n } from '../../../core/i18n/i18n';
import { TPipe } from '../../../core/i18n/pipes';
import { Icon } from '../../../ui/icon';
import { DesignEditor } from './design-editor';
import { Playback } from './playback';

/** The stage and its transport buttons. */
@Component({
  selector: 'kata-studio-preview',
  imports: [Icon, TPipe],
  template: `
    <div class="floor">
      <span class="clock small muted" [textContent]="clock()"></span>
      @if (isOffStage()) {
        <p class="off-stage small muted">{{ 'studio.offStage' | t }}</p>
      }
      <div #target class="parcel" data-testid="studio-target" aria-hidden="true">
        <span lang="ja">型</span>
      </div>
    </div>
    <div class="row">
      <button type="button" class="primary" data-testid="studio-play" (click)="playback.play()">
        <kata-icon name="play" />{{ 'animations.play' | t }}
      </button>
      <button
        type="button"
        [attr.aria-disabled]="playback.state() !== 'playing'"
        (click)="playback.pause()"
      >
        {{ 'studio.pause' | t }}
      </button>
      <button type="button" (click)="playback.replay()">{{ 'studio.replay' | t }}</button>
    </div>
  `,
  styleUrl: './preview.css',
  host: { class: 'stack tight' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Preview {
  private readonly editor = inject(DesignEditor);
  private readonly design = this.editor.design;
  private readonly formats = inject(I18n).formats;
  private readonly target = viewChild.required<ElementRef<HTMLElement>>('target');

  protected readonly playback = inject(Playback);
  protected readonly isOffStage = signal(false);
  protected readonly clock = computed(() => {
    const { duration } = this.design();
    const times = [Math.round(this.playback.playhead() * duration) + 0, duration];
    return `${times.map((time) => this.formats().number(time)).join(' / ')} ms`;
  });

  constructor() {
    const destroyRef = inject(DestroyRef);
    afterNextRender(() => {
      const target = this.target().nativeElement;
      const observer = new IntersectionObserver(
        (entries) => this.isOffStage.set(!entries.at(-1)?.isIntersecting),
        { root: target.parentElement },
      );
      observer.observe(target);
      destroyRef.onDestroy(() => observer.disconnect());
    });
    afterRenderEffect(() => {
      const design = this.design();
      untracked(() => this.playback.load(design, this.target().nativeElement));
    });
    // Whichever keyframe is chosen or changed is the one on the stage.
    afterRenderEffect(() => {
      const keyframe = this.editor.keyframe();
      untracked(() => {
        if (keyframe && this.playback.state() !== 'playing') this.playback.seek(keyframe.offset);
      });
    });
  }
}
