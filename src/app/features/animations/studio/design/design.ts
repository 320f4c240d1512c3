export const MAX_KEYFRAMES = 100;
export const MIN_KEYFRAMES = 2;
export const MAX_TIME_MS = 60_000;

/** A property that is left out keeps its value from the keyframe before. */
export interface Pose {
  readonly opacity?: number;
  readonly color?: string;
  /** Pixels. */
  readonly x?: number;
  readonly y?: number;
  readonly scale?: number;
  /** Degrees. */
  readonly rotate?: number;
  /** Pixels, or the element's own height. */
  readonly height?: number | '*';
}

export interface Keyframe extends Pose {
  readonly offset: number;
}

export interface Timing {
  readonly duration: number;
  readonly delay: number;
  readonly easing: string;
}

/** A motion. Only valid ones exist: typed text and links are checked before they become one. */
export interface Design extends Timing {
  /** Whether the easing shapes each step between keyframes, or the run as a whole. */
  readonly eases: 'step' | 'run';
  /** In the order of their rows, which while one is being moved is not that of their offsets. */
  readonly keyframes: readonly Keyframe[];
}

export const POSE_FIELDS = ['x', 'y', 'scale', 'rotate', 'opacity', 'height', 'color'] as const;
export const TIMING_FIELDS = ['duration', 'delay', 'easing'] as const;

export function inOrder(keyframes: readonly Keyframe[]): Keyframe[] {
  return [...keyframes].sort((a, b) => a.offset - b.offset);
}

/** The nearest offset that a pointer or an arrow key can give. */
export function snap(offset: number): number {
  return Math.round(Math.min(1, Math.max(0, offset)) * 100) / 100;
}

/** Four decimal places keep exported numbers short, and clear of exponents. */
export function tidy(value: number): number {
  return Number(value.toFixed(4)) + 0;
}

/** Linear needs no mention. */
export function easingsOf({ easing, eases }: Design): { run?: string; step?: string } {
  return easing === 'linear' ? {} : { [eases]: easing };
}
