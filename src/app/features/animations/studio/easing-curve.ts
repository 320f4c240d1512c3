import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { TPipe } from '../../../core/i18n/pipes';

const SAMPLES = 100;

/** Progress at evenly spaced times. The browser works it out, so any easing that plays can be drawn. */
function sampleEasing(easing: string): number[] {
  const effect = new KeyframeEffect(null, null, { duration: SAMPLES, easing, fill: 'both' });
  const clock = new Animation(effect, null);
  return Array.from({ length: SAMPLES + 1 }, (_, time) => {
    clock.currentTime = time;
    return effect.getComputedTiming().progress ?? 0;
  });
}

@Component({
  selector: 'kata-easing-curve',
  imports: [TPipe],
  template: `
    <svg
      role="img"
      preserveAspectRatio="none"
      [attr.viewBox]="curve().viewBox"
      [attr.aria-label]="'studio.curve' | t: { easing: easing() }"
    >
      <rect y="-1" width="1" height="1" />
      <polyline [attr.points]="curve().points" />
    </svg>
  `,
  styles: `
    svg {
      display: block;
      width: 100%;
      aspect-ratio: 1;
      overflow: visible;
    }
    rect {
      fill: var(--wash);
      stroke: var(--rule);
      vector-effect: non-scaling-stroke;
    }
    polyline {
      fill: none;
      stroke: var(--accent);
      stroke-width: 2;
      vector-effect: non-scaling-stroke;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class EasingCurve {
  readonly easing = input.required<string>();

  protected readonly curve = computed(() => {
    const progress = sampleEasing(this.easing());
    // A curve may overshoot at either end.
    const [low, high] = [Math.min(0, ...progress), Math.max(1, ...progress)];
    return {
      viewBox: `0 ${-high} 1 ${high - low}`,
      points: progress.map((value, time) => `${time / SAMPLES},${-value}`).join(' '),
    };
  });
}
