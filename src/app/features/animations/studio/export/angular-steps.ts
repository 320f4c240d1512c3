import { Design, easingsOf } from '../design/design';
import { Frame, framesOf } from '../design/frames';

export const TRIGGER = { triggerName: 'motion', fromState: 'start', toState: 'end' } as const;

/** The arguments for `animate(timing, keyframes(styles))`, which the preview and the export share. */
export function angularSteps(design: Design): { timing: string; styles: Frame['styles'][] } {
  const { duration, delay } = design;
  const { run, step } = easingsOf(design);
  return {
    timing: [`${duration}ms`, delay > 0 && `${delay}ms`, run].filter(Boolean).join(' '),
    // In Angular a keyframe's easing shapes the step before it.
    styles: framesOf(design).map(({ offset, styles }) => ({
      offset,
      ...styles,
      ...(step && offset > 0 && { easing: step }),
    })),
  };
}
