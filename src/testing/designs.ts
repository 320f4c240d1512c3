import fc from 'fast-check';
import { Design } from '../app/features/animations/studio/design/design';

const hundredths = (min: number, max: number) =>
  fc.integer({ min: min * 100, max: max * 100 }).map((value) => value / 100);

const keyframes = fc.record(
  {
    offset: fc.oneof(fc.constantFrom(0, 1), hundredths(0, 1)),
    opacity: hundredths(0, 1),
    color: fc.constantFrom('teal', '#34459b', 'transparent', 'hsl(20 80% 50% / 0.5)'),
    x: hundredths(-200, 200),
    y: hundredths(-200, 200),
    scale: hundredths(-2, 3),
    rotate: hundredths(-720, 720),
    height: fc.oneof(fc.constant('*' as const), fc.integer({ min: 0, max: 300 })),
  },
  { requiredKeys: ['offset'] },
);

export const designs: fc.Arbitrary<Design> = fc.record({
  duration: fc.integer({ min: 1000, max: 60_000 }),
  delay: fc.constantFrom(0, 0, 1000, 2500),
  easing: fc.constantFrom(
    'linear',
    'ease-in-out',
    'steps(3, jump-start)',
    'cubic-bezier(0.3, -0.6, 0.6, 1.5)',
    'linear(0, 0.8 30%, 1)',
  ),
  eases: fc.constantFrom('step', 'run'),
  keyframes: fc.uniqueArray(keyframes, {
    minLength: 2,
    maxLength: 7,
    selector: ({ offset }) => offset,
  }),
});
