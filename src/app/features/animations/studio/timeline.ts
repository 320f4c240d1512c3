import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { TPipe } from '../../../core/i18n/pipes';
import { DesignEditor } from './design-editor';
import { snap } from './design/design';
import { Playback } from './playback';

const KEY_STEPS: Partial<Record<string, number>> = {
  ArrowLeft: -0.01,
  ArrowDown: -0.01,
  ArrowRight: 0.01,
  ArrowUp: 0.01,
  PageDown: -0.1,
  PageUp: 0.1,
  Home: -1,
  End: 1,
};
/** A pointer that moves less than this is choosing a keyframe, not dragging it. */
const DRAG_THRESHOLD_PX = 3;

/** Keyframes as handles on a track, under the playhead. */
@Component({
  selector: 'kata-studio-timeline',
  imports: [TPipe],
  templateUrl: './timeline.html',
  styleUrl: './timeline.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Timeline {
  protected readonly editor = inject(DesignEditor);
  protected readonly playback = inject(Playback);
  protected readonly ticks = [0, 0.25, 0.5, 0.75, 1];

  private grip?: { readonly x: number; readonly offset: number; isDragging: boolean };

  protected offsetAt({ clientX }: MouseEvent, track: HTMLElement): number {
    const { left, width } = track.getBoundingClientRect();
    return snap((clientX - left) / width);
  }

  protected grab(event: PointerEvent, handle: HTMLElement, offset: number): void {
    handle.setPointerCapture(event.pointerId);
    if (this.playback.state() !== 'playing') this.playback.seek(offset);
    this.grip = { x: event.clientX, offset, isDragging: false };
  }

  protected drag({ clientX }: PointerEvent, track: HTMLElement, index: number): void {
    if (!this.grip) return;
    const distance = clientX - this.grip.x;
    this.grip.isDragging ||= Math.abs(distance) >= DRAG_THRESHOLD_PX;
    if (this.grip.isDragging) this.move(index, this.grip.offset + distance / track.clientWidth);
  }

  protected drop(): void {
    this.grip = undefined;
    this.editor.endEdit();
  }

  protected press(event: KeyboardEvent, index: number, offset: number): void {
    const step = KEY_STEPS[event.key];
    if (step) {
      const taken = this.editor.design().keyframes.map((keyframe) => keyframe.offset);
      let next = snap(offset + step);
      // Hop over a keyframe that is in the way.
      while (taken.includes(next) && next > 0 && next < 1)
        next = snap(next + Math.sign(step) / 100);
      this.move(index, next);
    } else if (event.key === 'Delete' || event.key === 'Backspace') {
      // The last handle is about to go, and would take the focus with it.
      const handle = event.currentTarget as HTMLElement;
      if (!handle.nextElementSibling) (handle.previousElementSibling as HTMLElement).focus();
      this.editor.remove(index);
    } else return;
    event.preventDefault();
  }

  private move(index: number, offset: number): void {
    this.editor.move(index, snap(offset));
    this.editor.select(index);
  }
}
