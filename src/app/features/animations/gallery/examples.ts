import { Type } from '@angular/core';
import { SourceFile, SourceTour } from '../../../ui/code/source-tour';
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

export interface Example {
  readonly name: ExampleName;
  readonly component: Type<unknown>;
  readonly tour: SourceTour;
  /** Whether the studio can open it. */
  readonly isPreset?: true;
}

const frames: SourceFile = { name: 'frames.ts', code: framesCode };

export const EXAMPLES: readonly Example[] = [
  {
    name: 'states',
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
    name: 'keyframes',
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
    name: 'offsets',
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
    name: 'pulse',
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
    name: 'wildcard',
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
    name: 'css',
    component: CssExample,
    tour: [
      { name: 'css-way.css', code: cssWayStyles },
      { name: 'css-way.ts', code: cssWayCode },
    ],
  },
];
