import { Type } from '@angular/core';
import { Demo } from '../../../course/demo/demo';
import { SourceFile } from '../../../ui/code/source-tour';
import { CssExample } from './demo/css-way';
import cssWayStyles from './demo/css-way.css?raw' with { loader: 'text' };
import cssWayCode from './demo/css-way.ts?raw' with { loader: 'text' };
import framesCode from './demo/frames.ts?raw' with { loader: 'text' };
import { KeyframesExample } from './demo/keyframes';
import keyframesCode from './demo/keyframes.ts?raw' with { loader: 'text' };
import { OffsetsExample } from './demo/offsets';
import offsetsCode from './demo/offsets.ts?raw' with { loader: 'text' };
import { PulseExample } from './demo/pulse';
import pulseCode from './demo/pulse.ts?raw' with { loader: 'text' };
import { StatesExample } from './demo/states';
import statesCode from './demo/states.ts?raw' with { loader: 'text' };
import { WildcardExample } from './demo/wildcard';
import wildcardCode from './demo/wildcard.ts?raw' with { loader: 'text' };
import { ExampleName } from './stage';

export interface Example extends Demo {
  readonly name: ExampleName;
  readonly component: Type<unknown>;
  /** Whether the studio can open it. */
  readonly isPreset?: true;
}

const frames: SourceFile = { name: 'frames.ts', code: framesCode };

const shared = {
  folder: 'app/features/animations/gallery/demo',
  support: () => import('./frame/support'),
} as const;

const logged = { ...shared, starter: 'app/features/animations/gallery/frame/start-example' };

export const EXAMPLES: readonly Example[] = [
  {
    ...logged,
    id: 'animations-states',
    name: 'states',
    root: 'states.ts',
    suggestions: ['animations.states.try.duration', 'animations.states.try.distance'],
    component: StatesExample,
    tour: [
      {
        name: 'states.ts',
        code: statesCode,
        notes: [{ text: 'animations.states.note', anchor: "trigger('lid'" }],
      },
    ],
  },
  {
    ...logged,
    id: 'animations-keyframes',
    name: 'keyframes',
    root: 'keyframes.ts',
    suggestions: ['animations.keyframes.try.frame', 'animations.keyframes.try.duration'],
    component: KeyframesExample,
    isPreset: true,
    tour: [
      {
        name: 'keyframes.ts',
        code: keyframesCode,
        notes: [{ text: 'animations.keyframes.note', anchor: "trigger('even'" }],
      },
      frames,
    ],
  },
  {
    ...logged,
    id: 'animations-offsets',
    name: 'offsets',
    root: 'offsets.ts',
    suggestions: ['animations.offsets.try.early', 'animations.offsets.try.order'],
    component: OffsetsExample,
    isPreset: true,
    tour: [
      {
        name: 'offsets.ts',
        code: offsetsCode,
        notes: [{ text: 'animations.offsets.note', anchor: 'const frames' }],
      },
      frames,
    ],
  },
  {
    ...logged,
    id: 'animations-pulse',
    name: 'pulse',
    root: 'pulse.ts',
    suggestions: ['animations.pulse.try.gentle', 'animations.pulse.try.duration'],
    component: PulseExample,
    isPreset: true,
    tour: [
      {
        name: 'pulse.ts',
        code: pulseCode,
        notes: [{ text: 'animations.pulse.note', anchor: 'const endingEarly' }],
      },
      frames,
    ],
  },
  {
    ...logged,
    id: 'animations-wildcard',
    name: 'wildcard',
    root: 'wildcard.ts',
    suggestions: ['animations.wildcard.try.fixed', 'animations.wildcard.try.closed'],
    component: WildcardExample,
    tour: [
      {
        name: 'wildcard.ts',
        code: wildcardCode,
        notes: [{ text: 'animations.wildcard.note', anchor: "state('open'" }],
      },
    ],
  },
  {
    ...shared,
    id: 'animations-css',
    name: 'css',
    root: 'css-way.ts',
    suggestions: ['animations.css.try.duration', 'animations.css.try.event'],
    component: CssExample,
    tour: [
      { name: 'css-way.css', code: cssWayStyles },
      { name: 'css-way.ts', code: cssWayCode },
    ],
  },
];
