// For checks that use a page. A checks.ts imports it by name, so that other exercises run without one.
import { afterCheck, Failure } from './run';

/** An animation as the browser was asked to play it. */
interface PlayedAnimation {
  readonly duration: number;
  readonly delay: number;
  readonly easing: string | undefined;
  readonly offsets: readonly number[];
  /** Each keyframe's styles, as text. */
  readonly styles: readonly Readonly<Record<string, unknown>>[];
}

const ANGULAR_MARKS = /<!--.*?-->| _ng[\w-]+=""| class="ng-[^"]*"| ng-[\w-]+(?=[ "])/g;
const NOT_STYLES = ['offset', 'computedOffset', 'easing', 'composite'];
/** Enough for a request, its body, and the redraw that follows. */
const TURNS_TO_SETTLE = 4;
/** As good as still. At a rate of 0 an animation could not be finished. */
const HELD_RATE = 1e-6;
const FRAME_LIMIT_MS = 4000;

const tidy = (text: string | null): string => (text ?? '').replace(/\s+/g, ' ').trim();

/** Part of the page, used as a person would. Elements are named by CSS selectors. */
export class Dom {
  private readonly events: string[] = [];
  private readonly seen = new WeakSet<Animation>();

  constructor(private readonly root: HTMLElement) {
    const observer = new MutationObserver(() => this.holdAnimations());
    observer.observe(root, { subtree: true, childList: true, attributes: true });
    afterCheck(() => observer.disconnect());
  }

  /** The first match. With `text`, the first that says it. The check fails if there is none. */
  element(selector: string, text?: string): HTMLElement {
    const found = this.all(selector).find(
      ({ textContent }) => text === undefined || tidy(textContent) === text,
    );
    if (found) return found;
    const html = this.root.innerHTML.replace(ANGULAR_MARKS, '');
    const wanted = text === undefined ? selector : `${selector} “${text}”`;
    throw new Failure('noElement', { actual: tidy(html), wanted });
  }

  /** What the first match says, with its spaces tidied. */
  text(selector?: string): string {
    return tidy((selector ? this.element(selector) : this.root).textContent);
  }

  texts(selector: string): string[] {
    return this.all(selector).map(({ textContent }) => tidy(textContent));
  }

  count(selector: string): number {
    return this.all(selector).length;
  }

  /** A DOM property such as `value`, `checked` or `disabled`. */
  property(selector: string, name: string): unknown {
    return Reflect.get(this.element(selector), name);
  }

  /** A computed style, such as `opacity`. */
  style(selector: string, name: string): string {
    return getComputedStyle(this.element(selector)).getPropertyValue(name);
  }

  async click(selector: string, text?: string): Promise<void> {
    this.element(selector, text).click();
    await this.settle();
  }

  /** Replaces a field's text, or picks a `select`'s option by its value, and leaves the field. */
  async type(selector: string, value: string): Promise<void> {
    const field = Object.assign(this.element(selector), { value });
    for (const type of ['input', 'change', 'blur'])
      field.dispatchEvent(new Event(type, { bubbles: type !== 'blur' }));
    await this.settle();
  }

  /** The animations that are playing on the first match. */
  animations(selector: string): PlayedAnimation[] {
    return this.element(selector)
      .getAnimations()
      .filter(({ playState }) => playState !== 'finished')
      .flatMap(({ effect }) => (effect instanceof KeyframeEffect ? describe(effect) : []));
  }

  /** `start` and `done`, for each animation so far. */
  animationEvents(): string[] {
    return [...this.events];
  }

  /** Takes every animation, or those of the first match, to its end, so that its callbacks fire. */
  async finishAnimations(selector?: string): Promise<void> {
    const playing = (selector ? this.element(selector) : this.root)
      .getAnimations({ subtree: true })
      .filter(({ playState }) => playState !== 'finished');
    await Promise.all(playing.map(finish));
    await this.settle();
  }

  /** Waits for requests and redraws. Every action does so by itself. */
  async settle(): Promise<void> {
    for (let turn = 0; turn < TURNS_TO_SETTLE; turn++)
      await new Promise((resolve) => setTimeout(resolve));
    this.holdAnimations();
  }

  /** Keeps each new animation for `finishAnimations`, so that a slow machine cannot miss a short one. */
  private holdAnimations(): void {
    for (const animation of this.root.getAnimations({ subtree: true })) {
      if (this.seen.has(animation)) continue;
      this.seen.add(animation);
      animation.playbackRate = HELD_RATE;
      this.events.push('start');
      animation.addEventListener('finish', () => this.events.push('done'), { once: true });
    }
  }

  private all(selector: string): HTMLElement[] {
    return [...this.root.querySelectorAll<HTMLElement>(selector)];
  }
}

/** Puts markup in the page until the check ends. */
export function show(html: string): Dom {
  const root = document.body.appendChild(document.createElement('div'));
  root.innerHTML = html;
  afterCheck(() => root.remove());
  return new Dom(root);
}

/** Waits for the event itself: it comes with the next frame, which a busy browser may put off. */
function finish(animation: Animation): Promise<unknown> {
  let limit: ReturnType<typeof setTimeout> | undefined;
  const ended = new Promise((resolve) => {
    animation.addEventListener('finish', resolve);
    animation.addEventListener('cancel', resolve);
    limit = setTimeout(resolve, FRAME_LIMIT_MS);
    animation.finish();
  });
  // A run is not over while a timer waits.
  return ended.finally(() => clearTimeout(limit));
}

function describe(effect: KeyframeEffect): PlayedAnimation {
  const { duration, delay = 0, easing } = effect.getTiming();
  const keyframes = effect.getKeyframes();
  return {
    duration: Number(duration),
    delay,
    // A trigger's plain transition and a CSS animation both put their easing on the keyframe.
    easing: easing === 'linear' ? (keyframes[0]?.easing ?? easing) : easing,
    offsets: keyframes.map(({ computedOffset }) => computedOffset),
    styles: keyframes.map((keyframe) =>
      Object.fromEntries(Object.entries(keyframe).filter(([name]) => !NOT_STYLES.includes(name))),
    ),
  };
}
