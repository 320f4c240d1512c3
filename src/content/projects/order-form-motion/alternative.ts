// @answer uses a wildcard, and locks by the status
import {
  animate,
  type AnimationEvent,
  keyframes,
  style,
  transition,
  trigger,
} from '@angular/animations';
import {
  type ApplicationConfig,
  Component,
  computed,
  input,
  output,
  signal,
} from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideAnimations } from '@angular/platform-browser/animations';
import { z } from 'zod';

export enum Category {
  Bento = 'bento',
  Platter = 'platter',
  Drink = 'drink',
}

export interface Dish {
  readonly id: string;
  readonly name: { en: string; ja: string };
  readonly category: Category;
  readonly yen: number;
}

export interface Line {
  readonly dish: Dish;
  readonly count: number;
}

export function changeCount(
  lines: readonly Line[],
  dish: Dish,
  by: number,
): Line[] {
  const matches = (line: Line) => line.dish.id === dish.id;
  const all = lines.some(matches)
    ? lines
    : [...lines, { dish, count: 0 }];
  return all
    .map((line) =>
      matches(line) ? { ...line, count: line.count + by } : line,
    )
    .filter((line) => line.count > 0);
}

function sumOf(lines: readonly Line[]): number {
  let sum = 0;
  for (const { dish, count } of lines) sum += dish.yen * count;
  return sum;
}

export interface Handover {
  feeFor(lines: readonly Line[]): number;
}

export class Pickup implements Handover {
  feeFor(): number {
    return 0;
  }
}

export class Delivery implements Handover {
  feeFor(lines: readonly Line[]): number {
    const food = lines.filter(
      ({ dish }) => dish.category !== Category.Drink,
    );
    return lines.length === 0 || sumOf(food) >= 5000 ? 0 : 500;
  }
}

export class Order {
  constructor(
    private readonly lines: readonly Line[],
    private readonly handover: Handover,
  ) {}

  get subtotal(): number {
    return sumOf(this.lines);
  }

  get fee(): number {
    return this.handover.feeFor(this.lines);
  }

  get total(): number {
    return this.subtotal + this.fee;
  }
}

const menuSchema = z.array(
  z.object({
    id: z.string(),
    name: z.object({ en: z.string(), ja: z.string() }),
    category: z.enum(Category),
    yen: z.number().int().min(0),
  }),
);

export class MenuError extends Error {}

export async function loadMenu(): Promise<Dish[]> {
  try {
    const response = await fetch('menu.json');
    if (!response.ok) throw new Error(`Status ${response.status}`);
    return menuSchema.parse(await response.json());
  } catch (cause) {
    throw new MenuError('The menu could not be loaded', { cause });
  }
}

function formatYen(yen: number): string {
  return `¥${yen.toLocaleString('en-US')}`;
}

@Component({
  selector: 'app-pick-list',
  template: `
    <ul>
      @for (item of items(); track $index) {
        <li>
          <button (click)="picked.emit(item)">
            {{ label()(item) }}
          </button>
        </li>
      }
    </ul>
  `,
})
export class PickList<T> {
  readonly items = input.required<readonly T[]>();
  readonly label = input.required<(item: T) => string>();
  readonly picked = output<T>();
}

const stamp = trigger('stamp', [
  transition('* => placed', [
    animate(
      '1.2s',
      keyframes([
        style({ offset: 0, opacity: 0, transform: 'scale(3)' }),
        style({ offset: 0.4, opacity: 1, transform: 'scale(0.9)' }),
        style({ offset: 1, opacity: 1, transform: 'scale(1)' }),
      ]),
    ),
  ]),
]);

@Component({
  selector: 'app-root',
  animations: [stamp],
  imports: [PickList],
  template: `
    <h1>Kata Bento</h1>

    <h2>Menu</h2>
    @if (failed()) {
      <p role="alert">The menu could not be loaded.</p>
    }
    <app-pick-list
      class="menu"
      [items]="menu()"
      [label]="dishLabel"
      (picked)="change($event, 1)"
    />

    <h2>Your order</h2>
    <app-pick-list
      class="basket"
      [items]="lines()"
      [label]="lineLabel"
      (picked)="change($event.dish, -1)"
    />
    <label>
      <input
        #box
        type="checkbox"
        (change)="delivers.set(box.checked)"
      />
      Deliver it
    </label>
    <p>
      Total
      <span class="total">{{ total() }}</span>
    </p>

    <button
      class="send"
      [disabled]="lines().length === 0 || stage() === 'placed'"
      (click)="stage.set('placed')"
    >
      Place order
    </button>
    <span
      class="stamp"
      aria-hidden="true"
      [@stamp]="stage()"
      (@stamp.start)="onStart($event)"
      (@stamp.done)="onDone($event)"
    >
      ✓
    </span>
    <p role="status">
      @switch (status()) {
        @case ('sending') { Sending }
        @case ('thanks') { Thank you }
      }
    </p>
  `,
})
export class OrderForm {
  protected readonly menu = signal<readonly Dish[]>([]);
  protected readonly failed = signal(false);
  protected readonly lines = signal<readonly Line[]>([]);
  protected readonly delivers = signal(false);
  protected readonly stage = signal<'open' | 'placed'>('open');
  protected readonly status = signal<'sending' | 'thanks' | null>(null);

  protected readonly total = computed(() => {
    const handover = this.delivers() ? new Delivery() : new Pickup();
    return formatYen(new Order(this.lines(), handover).total);
  });

  protected readonly dishLabel = (dish: Dish) =>
    `${dish.name.en} ${formatYen(dish.yen)}`;
  protected readonly lineLabel = ({ dish, count }: Line) =>
    `${dish.name.en} × ${count}`;

  constructor() {
    loadMenu().then(
      (menu) => this.menu.set(menu),
      () => this.failed.set(true),
    );
  }

  protected change(dish: Dish, by: number): void {
    if (this.status() === 'sending') return;
    this.status.set(null);
    this.lines.update((lines) => changeCount(lines, dish, by));
  }

  protected onStart({ toState }: AnimationEvent): void {
    if (toState === 'placed') this.status.set('sending');
  }

  protected onDone({ toState }: AnimationEvent): void {
    if (toState !== 'placed') return;
    this.status.set('thanks');
    this.lines.set([]);
    this.stage.set('open');
  }
}

export const appConfig: ApplicationConfig = {
  providers: [provideAnimations()],
};

bootstrapApplication(OrderForm, appConfig).catch(console.error);

// @filename: menu.json
[
  {
    "id": "salmon",
    "name": { "en": "Salmon bento", "ja": "鮭弁当" },
    "category": "bento",
    "yen": 980
  },
  {
    "id": "karaage",
    "name": { "en": "Karaage bento", "ja": "唐揚げ弁当" },
    "category": "bento",
    "yen": 900
  },
  {
    "id": "sushi",
    "name": { "en": "Sushi platter", "ja": "寿司の盛り合わせ" },
    "category": "platter",
    "yen": 4200
  },
  {
    "id": "tea",
    "name": { "en": "Green tea", "ja": "緑茶" },
    "category": "drink",
    "yen": 160
  }
]

// @filename: styles.css
body {
  max-width: 26rem;
  margin: 0 auto;
  padding: 1rem;
  background: #fbf8f1;
  color: #26221c;
  font: 1rem/1.5 system-ui, sans-serif;
}
h1 { margin: 0; font-size: 1.4rem; }
h2 { margin: 1rem 0 0.4rem; font-size: 1rem; }
ul { margin: 0; padding: 0; list-style: none; }
button {
  padding: 0.5rem 0.8rem;
  border: 1px solid #8a8172;
  border-radius: 0.4rem;
  background: white;
  color: inherit;
  font: inherit;
  cursor: pointer;
}
button:disabled { opacity: 0.5; cursor: default; }
:is(.menu, .basket) button {
  display: flex;
  justify-content: space-between;
  width: 100%;
  margin-bottom: 0.3rem;
}
.menu button::after { content: '+' / ''; }
.basket button::after { content: '−' / ''; }
label { display: block; margin-top: 1rem; }
.total { font-size: 1.4rem; font-weight: bold; }
.language { float: right; padding-block: 0.2rem; }
.send { background: #24466b; color: white; }
.stamp {
  display: inline-block;
  width: 2.2rem;
  margin-left: 0.8rem;
  border: 2px solid;
  border-radius: 50%;
  color: #b3261e;
  line-height: 2.2rem;
  text-align: center;
  opacity: 0;
}
[role='alert'] { color: #b3261e; }

// @answer written from the task alone
import { animate, type AnimationEvent, keyframes, style, transition, trigger } from '@angular/animations';
import { provideAnimations } from '@angular/platform-browser/animations';
import { type ApplicationConfig, Component, computed, input, output, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { z } from 'zod';

export enum Category {
  Bento = 'bento',
  Platter = 'platter',
  Drink = 'drink',
}

export type Dish = Readonly<{ id: string; name: Record<'en' | 'ja', string>; category: Category; yen: number }>;
export type Line = Readonly<{ dish: Dish; count: number }>;

export function changeCount(lines: readonly Line[], dish: Dish, by: number): readonly Line[] {
  const next = [...lines];
  const index = next.findIndex((line) => line.dish.id === dish.id);
  if (index < 0) next.push({ dish, count: by });
  else next[index] = { dish, count: (lines[index]?.count ?? 0) + by };
  return next.filter((line) => line.count > 0);
}

const sum = (lines: readonly Line[]) => lines.reduce((yen, line) => yen + line.dish.yen * line.count, 0);

export interface Handover {
  feeFor: (lines: readonly Line[]) => number;
}

export class Pickup implements Handover {
  feeFor() {
    return 0;
  }
}

export class Delivery implements Handover {
  feeFor(lines: readonly Line[]) {
    const food = lines.filter((line) => line.dish.category !== Category.Drink);
    return lines.length === 0 || sum(food) >= 5000 ? 0 : 500;
  }
}

export class Order {
  readonly subtotal: number;
  readonly fee: number;
  readonly total: number;

  constructor(lines: readonly Line[], handover: Handover) {
    this.subtotal = sum(lines);
    this.fee = handover.feeFor(lines);
    this.total = this.subtotal + this.fee;
  }
}

export class MenuError extends Error {}

const Menu = z.array(z.object({ id: z.string(), name: z.object({ en: z.string(), ja: z.string() }), category: z.enum(Category), yen: z.int().nonnegative() }));

export async function loadMenu(): Promise<Dish[]> {
  try {
    const response = await fetch('./menu.json');
    if (!response.ok) throw new Error(`Status ${response.status}`);
    return Menu.parse(await response.json());
  } catch (cause) {
    throw new MenuError('No menu', { cause });
  }
}

@Component({
  selector: 'pick-list',
  template: `
    @for (item of items(); track $index) {
      <button (click)="picked.emit(item)">
        {{ label()(item) }}
      </button>
    }
  `,
})
export class PickList<T> {
  items = input.required<readonly T[]>();
  label = input.required<(item: T) => string>();
  picked = output<T>();
}

const yen = (amount: number) => `¥${amount.toLocaleString('en-US')}`;

@Component({
  selector: 'app-root',
  imports: [PickList],
  animations: [
    trigger('stamp', [
      transition(':increment', animate('1.2s', keyframes([style({ opacity: 0, offset: 0 }), style({ opacity: 1, offset: 0.4 }), style({ opacity: 1, offset: 1 })]))),
    ]),
  ],
  template: `
    @if (failed()) {
      <p role="alert">The menu could not be loaded.</p>
    } @else {
      <pick-list class="menu" [items]="menu()" [label]="dishLabel" (picked)="change($event, 1)" />
    }
    <pick-list class="basket" [items]="lines()" [label]="lineLabel" (picked)="change($event.dish, -1)" />
    <input #box type="checkbox" (change)="delivery.set(box.checked)" />
    <p class="total">{{ total() }}</p>
    <button class="send" [disabled]="!lines().length || status() === 'Sending'" (click)="orders.set(orders() + 1)">Place order</button>
    <span class="stamp" [@stamp]="orders()" (@stamp.start)="started($event)" (@stamp.done)="done($event)">OK</span>
    <p role="status">{{ status() }}</p>
  `,
})
export class OrderForm {
  menu = signal<Dish[]>([]);
  lines = signal<readonly Line[]>([]);
  delivery = signal(false);
  orders = signal(0);
  status = signal('');
  failed = signal(false);
  total = computed(() => yen(new Order(this.lines(), this.delivery() ? new Delivery() : new Pickup()).total));
  dishLabel = (dish: Dish) => `${dish.name.en} ${yen(dish.yen)}`;
  lineLabel = (line: Line) => `${line.dish.name.en} × ${line.count}`;

  async ngOnInit() {
    try {
      this.menu.set(await loadMenu());
    } catch {
      this.failed.set(true);
    }
  }

  started(event: AnimationEvent) {
    if (event.fromState !== 'void') this.status.set('Sending');
  }

  done(event: AnimationEvent) {
    if (event.fromState === 'void') return;
    this.status.set('Thank you');
    this.lines.set([]);
  }

  change(dish: Dish, by: number) {
    if (this.status() === 'Sending') return;
    this.status.set('');
    this.lines.update((lines) => changeCount(lines, dish, by));
  }
}

export const appConfig: ApplicationConfig = { providers: [provideAnimations()] };

bootstrapApplication(OrderForm, appConfig);

// @filename: menu.json
[
  {
    "id": "salmon",
    "name": { "en": "Salmon bento", "ja": "鮭弁当" },
    "category": "bento",
    "yen": 980
  },
  {
    "id": "karaage",
    "name": { "en": "Karaage bento", "ja": "唐揚げ弁当" },
    "category": "bento",
    "yen": 900
  },
  {
    "id": "sushi",
    "name": { "en": "Sushi platter", "ja": "寿司の盛り合わせ" },
    "category": "platter",
    "yen": 4200
  },
  {
    "id": "tea",
    "name": { "en": "Green tea", "ja": "緑茶" },
    "category": "drink",
    "yen": 160
  }
]

// @filename: styles.css
body {
  max-width: 26rem;
  margin: 0 auto;
  padding: 1rem;
  background: #fbf8f1;
  color: #26221c;
  font: 1rem/1.5 system-ui, sans-serif;
}
h1 { margin: 0; font-size: 1.4rem; }
h2 { margin: 1rem 0 0.4rem; font-size: 1rem; }
ul { margin: 0; padding: 0; list-style: none; }
button {
  padding: 0.5rem 0.8rem;
  border: 1px solid #8a8172;
  border-radius: 0.4rem;
  background: white;
  color: inherit;
  font: inherit;
  cursor: pointer;
}
button:disabled { opacity: 0.5; cursor: default; }
:is(.menu, .basket) button {
  display: flex;
  justify-content: space-between;
  width: 100%;
  margin-bottom: 0.3rem;
}
.menu button::after { content: '+' / ''; }
.basket button::after { content: '−' / ''; }
label { display: block; margin-top: 1rem; }
.total { font-size: 1.4rem; font-weight: bold; }
.language { float: right; padding-block: 0.2rem; }
.send { background: #24466b; color: white; }
.stamp {
  display: inline-block;
  width: 2.2rem;
  margin-left: 0.8rem;
  border: 2px solid;
  border-radius: 50%;
  color: #b3261e;
  line-height: 2.2rem;
  text-align: center;
  opacity: 0;
}
[role='alert'] { color: #b3261e; }
