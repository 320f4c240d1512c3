import { PULSE, PULSE_MS, TRIP, TRIP_MS, UNEVEN_OFFSETS } from '../../gallery/demo/frames';
import { Design } from './design';

const PLAIN = { delay: 0, easing: 'linear', eases: 'step' } as const;

function trip(offsetOf: (index: number) => number): Design {
  const keyframes = TRIP.map(({ x, scale }, index) => ({ offset: offsetOf(index), x, scale }));
  return { ...PLAIN, duration: TRIP_MS, keyframes };
}

export const STARTER: Design = {
  ...PLAIN,
  duration: 1000,
  easing: 'ease-in-out',
  keyframes: [
    { offset: 0, x: 0, scale: 1, rotate: 0, color: '#34459b' },
    { offset: 0.4, x: 80, scale: 1.3, rotate: -10, color: '#0d6269' },
    { offset: 1, x: 160, scale: 1, rotate: 0, color: '#34459b' },
  ],
};

/** The gallery's keyframe examples, under the names that they have there. */
export const PRESETS: ReadonlyMap<'keyframes' | 'offsets' | 'pulse', Design> = new Map([
  ['keyframes', trip((index) => index / (TRIP.length - 1))],
  ['offsets', trip((index) => UNEVEN_OFFSETS[index] ?? 1)],
  ['pulse', { ...PLAIN, duration: PULSE_MS, keyframes: PULSE }],
] as const);
