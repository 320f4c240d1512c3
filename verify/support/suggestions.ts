import { expect, FrameLocator } from '@playwright/test';
import { TranslationKey } from '../../src/app/core/i18n/translation-key';

/** What a reader would do to follow a suggestion, and what it promises them. */
export interface Trial {
  readonly edit: readonly [from: string | RegExp, to: string];
  /** Each compile error, as its file and code. */
  readonly errors?: readonly string[];
  readonly shows?: (frame: FrameLocator) => Promise<unknown>;
  readonly throws?: RegExp;
  /** The edit that the errors lead to. */
  readonly next?: Trial;
}

const text = (wanted: string | RegExp) => (frame: FrameLocator) =>
  expect(frame.locator('body')).toContainText(wanted);

const press = (frame: FrameLocator, name: string) =>
  frame.getByRole('button', { name }).dispatchEvent('click');

/** Plays an example, and expects one property of each keyframe that the browser is given. */
const plays =
  (duration: number, property: string, values: unknown[]) => async (frame: FrameLocator) => {
    // Noted as it is made, because a short animation could end before it was looked at.
    const body = frame.locator('body');
    await body.evaluate((body, property) => {
      const target = body.querySelector('[data-testid$=-target]');
      if (!target) return;
      target.animate = (...args) => {
        const animation = Element.prototype.animate.apply(target, args);
        const frames = (animation.effect as KeyframeEffect).getKeyframes();
        body.dataset['played'] = frames
          .map((keyframe) => keyframe[property])
          .map((value) => (typeof value === 'number' ? Number(value.toFixed(2)) : value))
          .join();
        return animation;
      };
    }, property);
    await press(frame, 'Play');
    await expect(body).toHaveAttribute('data-played', values.join());
    await expect(frame.getByTestId('anim-event').last()).toHaveAttribute(
      'data-total-time',
      String(duration),
    );
  };

export const TRIALS: Partial<Record<TranslationKey, Trial>> = {
  'home.try.price': { edit: ['2800', '3000'], shows: text('¥51,000') },
  'home.try.service': {
    edit: ["| 'tea'", "$& | 'party'"],
    errors: ['price.ts TS2366'],
    next: { edit: ["case 'tea':", "case 'party': $&"], errors: ['price-form.html TS2345'] },
  },
  'basics.try.line': {
    edit: [/^(.*)Green tea(.*\n)/m, '$&$1Coffee$2'],
    shows: text(/Coffee.*¥5,360/s),
  },
  'basics.try.string': { edit: ['980', "'980'"], errors: ['bill.ts TS2322'] },
  'async.try.limit': { edit: ['1, 500', '1, 10'], shows: text('Found 12') },
  'async.try.service': {
    edit: ["'tea']", "'tea', 'party']"],
    errors: ['order.ts TS1360', 'order.ts TS7053'],
  },
  'angular.try.price': { edit: ['= 2800', '= 3000'], shows: text('¥24,000') },
  'angular.try.input': { edit: ['[max]', 'max'], errors: ['party-quote.html TS2322'] },
  'functions.try.discount': { edit: ['percentOff(10)', 'percentOff(50)'], shows: text('¥5,250') },
  'functions.try.string': { edit: ['108) / 100)', '$&.toFixed()'], errors: ['steps.ts TS2322'] },
  'classes.try.cooler': { edit: ['coolerFee = 800', 'coolerFee = 0'], shows: text('¥14,400') },
  'classes.try.abstract': {
    edit: ['abstract price(): number;', '$& abstract grams(): number;'],
    errors: Array<string>(3).fill('menu.ts TS2515'),
  },
  'interfaces.try.rename': {
    edit: ['estimate:', 'quote:'],
    async shows(frame) {
      await frame.getByLabel('Post').dispatchEvent('click');
      await text('carries at most 10 boxes')(frame);
    },
  },
  'interfaces.try.member': {
    edit: ['readonly maxBoxes: number;', '$& readonly phone: string;'],
    errors: ['providers.ts TS2420', 'providers.ts TS2741', 'members.ts TS2741'],
  },
  'generics.try.column': {
    edit: ["price', this.cells.yen", "price', this.cells.number"],
    shows: (frame) => expect(frame.getByRole('cell').nth(1)).toHaveText(/^\s*[\d,]+\s*$/),
  },
  'generics.try.mismatch': {
    edit: ["price', this.cells.yen", "price', this.cells.day"],
    errors: ['records.ts TS2345'],
  },
  'enums.try.move': {
    edit: ['[Status.Cooking, ', '$&Status.Delivered, '],
    shows: text('Hand it over'),
  },
  'enums.try.status': {
    edit: ["= 'cancelled',", "$& Paid = 'paid',"],
    errors: ['status.ts TS2741'],
    next: {
      edit: ['[Status.Cancelled]: [],', '$& [Status.Paid]: [],'],
      errors: ['order-tracker.html TS2345', 'order-tracker.html TS2345'],
      next: { edit: [/"cancelled":/g, '"paid": "Paid", $&'], errors: [] },
    },
  },
  'unions.try.term': { edit: ['[30, 60]', '[30, 60, 90]'], errors: ['payment-form.html TS2345'] },
  'unions.try.method': {
    edit: [/case 'invoice':\s+return payment\.company.*/, ''],
    errors: ['payment.ts TS2322', 'payment.ts TS1360'],
  },
  'type-level.try.member': {
    edit: ['readonly spicy: boolean;', '$& readonly vegan: boolean;'],
    errors: ['dish.ts TS2741', 'dish.ts TS2741'],
  },
  'type-level.try.control': {
    edit: ["control: 'checkbox'", "control: 'text'"],
    errors: ['dish.ts TS2322'],
  },
  'runtime.try.freeze': {
    edit: ['Object.seal(this)', 'Object.freeze(this)'],
    async shows(frame) {
      await press(frame, 'Sign for the delivery');
      await frame.getByRole('textbox').fill('Kata');
      await press(frame, 'Confirm');
      await press(frame, 'Count a returned box');
      await text('Refused at run time')(frame);
    },
  },
  'runtime.try.context': {
    edit: [/if \(!context\) throw.*/, ''],
    errors: ['signature-pad.ts TS2322'],
  },
  'tooling.try.sample': {
    edit: ["'Chiyoda'", "'Minato'"],
    shows: (frame) => expect(frame.getByRole('textbox')).toHaveValue(/Minato/),
  },
  'tooling.try.target': {
    edit: ["'ES2022']", "'ES2022', 'ES2019']"],
    async shows(frame) {
      await press(frame, 'Load the compiler');
      await expect(frame.getByLabel('Target 3')).toHaveValue('ES2019');
    },
  },
  'animations.states.try.duration': { edit: ['600ms', '2s'], shows: plays(2000, 'offset', [0, 1]) },
  'animations.states.try.distance': {
    edit: ['translateX(120px)', 'rotate(90deg)'],
    shows: plays(600, 'transform', ['translateX(0px)', 'rotate(90deg)']),
  },
  'animations.keyframes.try.frame': {
    edit: ['{ x: 60, scale: 1 },', ''],
    shows: plays(1600, 'offset', [0, 0.33, 0.67, 1]),
  },
  'animations.keyframes.try.duration': {
    edit: ['= 1600', '= 400'],
    shows: plays(400, 'offset', [0, 0.25, 0.5, 0.75, 1]),
  },
  'animations.offsets.try.early': {
    edit: ['0.85', '0.3'],
    shows: plays(1600, 'offset', [0, 0.1, 0.2, 0.3, 1]),
  },
  'animations.offsets.try.order': { edit: ['0.85', '0.05'], throws: /offsets are in order/ },
  'animations.pulse.try.gentle': {
    edit: [/0\.15/g, '0.6'],
    shows: plays(1000, 'opacity', [1, 0.6, 0.8, 0.6, 1, 1]),
  },
  'animations.pulse.try.duration': {
    edit: ['= 1000', '= 3000'],
    shows: plays(3000, 'offset', [0, 0.2, 0.4, 0.55, 0.7, 1]),
  },
  'animations.wildcard.try.fixed': {
    edit: ["height: '*'", 'height: 40'],
    shows: (frame) => expect(frame.locator('ul')).toHaveCSS('height', '40px'),
  },
  'animations.wildcard.try.closed': {
    edit: ['signal(true)', 'signal(false)'],
    shows: text('void → closed'),
  },
  'animations.css.try.duration': {
    edit: ['1600ms', '0.2s'],
    async shows(frame) {
      await press(frame, 'Play');
      await text(/animationend.*0\.2/)(frame);
    },
  },
  'animations.css.try.event': {
    edit: ['event.elapsedTime', 'event.totalTime'],
    errors: ['css-way.ts TS2339'],
  },
  'i18n.try.wording': {
    edit: [': "Find catering"', ': "Hungry?"'],
    shows: (frame) => expect(frame.locator('h2')).toHaveText('Hungry?'),
  },
  'i18n.try.key': {
    edit: ["'i18n.found'", "'i18n.fuond'"],
    errors: ['catering-search.html TS2345'],
  },
  'i18n.lookup.try.gap': {
    edit: ["'Free delivery',", "$& coupon: 'Half price',"],
    shows: text('Half price'),
  },
  'i18n.lookup.try.placeholder': {
    edit: ['ward: this.i18n', 'area: this.i18n'],
    shows: text('Delivering to {{ward}}'),
  },
};
