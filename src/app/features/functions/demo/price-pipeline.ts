import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  Injector,
  signal,
} from '@angular/core';
import { TPipe, YenPipe } from '../../../core/i18n/pipes';
import { parseCount } from '../../../core/text';
import { TextField } from '../../../ui/text-field';
import { coupon, delivery, percentOff, run, Step, tax } from './steps';

const STEPS = {
  discount: percentOff(10),
  coupon: coupon(500),
  delivery: delivery(800),
  tax,
} satisfies Record<string, Step>;

type StepName = keyof typeof STEPS;

const skip: Step = (subtotal) => subtotal;

@Component({
  selector: 'kata-price-pipeline',
  imports: [TextField, TPipe, YenPipe],
  templateUrl: './price-pipeline.html',
  styles:
    'li { display: flex; align-items: center; gap: 0.1rem } .check { flex: 1 } .amount { margin-inline: 0.5rem }',
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PricePipeline {
  private readonly injector = inject(Injector);
  private readonly order = signal(Object.keys(STEPS) as StepName[]);
  private readonly skipped = signal<readonly StepName[]>(['coupon']);

  protected readonly limits = { min: 1, max: 1_000_000 };
  protected readonly startText = signal('10500');
  protected readonly start = computed(() =>
    parseCount(this.startText(), this.limits.min, this.limits.max),
  );

  protected readonly rows = computed(() => {
    const start = this.start();
    const isOn = (name: StepName): boolean =>
      !this.skipped().includes(name);
    const steps = this.order().map((name) =>
      isOn(name) ? STEPS[name] : skip,
    );
    const subtotals = start ? run(start, ...steps) : [];
    return this.order().map((name, index) => ({
      name,
      on: isOn(name),
      subtotal: subtotals[index],
    }));
  });
  protected readonly total = computed(
    () => this.rows().at(-1)?.subtotal,
  );

  protected toggle(name: StepName): void {
    this.skipped.update((names) =>
      names.includes(name)
        ? names.filter((other) => other !== name)
        : [...names, name],
    );
  }

  protected move(
    name: StepName,
    by: -1 | 1,
    button: HTMLElement,
  ): void {
    const to = Math.max(0, this.order().indexOf(name) + by);
    this.order.update((names) => {
      const others = names.filter((other) => other !== name);
      return [...others.slice(0, to), name, ...others.slice(to)];
    });
    // Moving an element in the DOM takes its focus away.
    afterNextRender(() => button.focus(), { injector: this.injector });
  }
}
