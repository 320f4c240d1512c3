import * as angular from '@angular/animations';
import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideAnimations } from '@angular/platform-browser/animations';
import fc from 'fast-check';
import { designs } from '../../../../../testing/designs';
import { Design } from '../design/design';
import { STARTER } from '../design/presets';
import { Playback } from '../playback';
import { angularCode } from './angular-code';
import { cssCaveats, cssCode } from './css-code';
import { webCode } from './web-code';

/** Times as fractions of the duration: inside the delay, off the edges of any step, and past the end. */
const SAMPLES = [-0.013, 0.0007, 0.1373, 0.3119, 0.5231, 0.7717, 0.9973, 1.2];
const STAGE = '<div style="width: 80px"><p style="height: 37px; margin: 0"></p></div>';

// eslint-disable-next-line @typescript-eslint/no-implied-eval, @typescript-eslint/no-unsafe-call -- the exported text is what is under test
const evaluate = (body: string, scope = {}): unknown => new Function('scope', body)(scope);

function addStage() {
  const holder = document.body.appendChild(document.createElement('section'));
  holder.innerHTML = STAGE;
  return holder.firstElementChild as HTMLElement;
}

let hosts = 0;

async function playAngular(design: Design) {
  const [source] = /trigger\('motion'.*?\n\]\)/s.exec(angularCode(design)) ?? [];
  const motion = evaluate(`with (scope) return ${source ?? ''}`, angular);
  class Host {
    position = signal('start');
  }
  const template = STAGE.replace('<div', '<div [@motion]="position()"');
  // Components that look alike would share one trigger.
  const metadata = { selector: `host-${hosts++}`, template, animations: [motion] };
  const fixture = TestBed.createComponent(Component(metadata)(Host));
  await fixture.whenStable();
  fixture.componentInstance.position.set('end');
  await fixture.whenStable();
  return (fixture.nativeElement as HTMLElement).firstElementChild as HTMLElement;
}

function playCss(design: Design) {
  const element = addStage();
  element.after(Object.assign(document.createElement('style'), { textContent: cssCode(design) }));
  element.className = 'motion';
  return element;
}

function playWeb(design: Design) {
  const element = addStage();
  evaluate(`${webCode(design).replace('export ', '')} play(scope);`, element);
  return element;
}

function playPreview(design: Design) {
  const element = addStage();
  const playback = TestBed.inject(Playback);
  playback.load(design, element);
  playback.replay();
  return element;
}

const numbersIn = (text: string) => (text.match(/-?[\d.]+(e-?\d+)?/g) ?? []).map(Number);

/** The computed styles at each sampled time, counted in the smallest steps that could be seen. */
function sample(element: HTMLElement, { delay, duration }: Design) {
  const animations = element.getAnimations();
  const ends = animations.map(({ effect }) => Number(effect?.getComputedTiming().endTime));
  expect(Math.max(...ends)).toBeCloseTo(delay + duration, 3);
  const numbers = SAMPLES.flatMap((fraction) => {
    for (const animation of animations) {
      animation.pause();
      animation.currentTime = Math.max(0, delay + fraction * duration);
    }
    const { opacity, backgroundColor, transform, height } = getComputedStyle(element);
    const [red = NaN, green = NaN, blue = NaN, alpha = 1] = numbersIn(backgroundColor);
    const { a, b, c, d, e, f } = new DOMMatrix(transform);
    return [
      ...[red, green, blue, Math.round(alpha * 255), Number(opacity) * 255],
      ...[a, b, c, d].map((factor) => factor * 1000),
      ...[e, f, parseFloat(height)].map((pixels) => pixels * 20),
    ];
  });
  element.parentElement?.remove();
  return numbers;
}

/** To within one step, since a value on the edge of two can be rounded either way. */
const agree = (a: number[], b: number[]) =>
  a.length === b.length && a.every((value, index) => Math.abs(value - (b[index] ?? NaN)) <= 1);

describe('the exported forms', () => {
  beforeEach(() => TestBed.configureTestingModule({ providers: [provideAnimations(), Playback] }));

  it('give the styles that the preview does, at every sampled time', async () => {
    await fc.assert(
      fc.asyncProperty(designs, async (design) => {
        const preview = sample(playPreview(design), design);
        const forms = {
          angular: sample(await playAngular(design), design),
          web: sample(playWeb(design), design),
          ...(!cssCaveats(design).includes('easing') && { css: sample(playCss(design), design) }),
        };
        for (const [name, styles] of Object.entries(forms))
          if (!agree(styles, preview))
            throw new Error(`${name}\n${styles.join()}\n${preview.join()}`);
      }),
      { seed: 5, numRuns: 80 },
    );
  }, 60_000);

  it('differ where the page says that CSS cannot match', () => {
    const design: Design = { ...STARTER, eases: 'run' };
    expect(cssCaveats(design)).toEqual(['easing']);
    expect(agree(sample(playCss(design), design), sample(playWeb(design), design))).toBeFalse();
  });
});
