// @answer charges for delivering nothing
import {
  Component,
  computed,
  inject,
  InjectionToken,
  input,
  output,
  signal,
} from '@angular/core';

export interface Dish {
  name: string;
  yen: number;
}

export interface Order {
  lines: { name: string; count: number }[];
  total: number;
}

export const DELIVERY = new InjectionToken<
  (foodYen: number) => number
>('DELIVERY', { factory: () => () => 500 });

@Component({
  selector: 'app-order-pad',
  template: `
    @for (dish of dishes(); track dish) {
      <button class="dish" (click)="add(dish)">
        {{ dish.name }}
      </button>
    }
    <ul>
      @for (line of lines(); track line.name) {
        <li>{{ line.name }} x {{ line.count }}</li>
      }
    </ul>
    <output>{{ total() }} yen</output>
    <button class="send" [disabled]="empty()" (click)="send()">
      Send
    </button>
  `,
})
export class OrderPad {
  dishes = input<readonly Dish[]>([]);
  ordered = output<Order>();

  #fee = inject(DELIVERY);
  #portions = signal<ReadonlyMap<Dish, number>>(new Map());

  empty = computed(() => this.#portions().size === 0);
  lines = computed(() =>
    [...this.#portions()].map(([{ name }, count]) => ({
      name,
      count,
    })),
  );
  total = computed(() => {
    let food = 0;
    for (const [dish, count] of this.#portions()) {
      food += dish.yen * count;
    }
    return food + this.#fee(food);
  });

  add(dish: Dish): void {
    this.#portions.update((old) =>
      new Map(old).set(dish, (old.get(dish) ?? 0) + 1),
    );
  }

  send(): void {
    this.ordered.emit({
      lines: this.lines(),
      total: this.total(),
    });
    this.#portions.set(new Map());
  }
}

// @answer has the fee built in
import {
  Component,
  computed,
  inject,
  InjectionToken,
  input,
  output,
  signal,
} from '@angular/core';

export interface Dish {
  name: string;
  yen: number;
}

export interface Order {
  lines: { name: string; count: number }[];
  total: number;
}

export const DELIVERY = new InjectionToken<
  (foodYen: number) => number
>('DELIVERY', { factory: () => () => 500 });

@Component({
  selector: 'app-order-pad',
  template: `
    @for (dish of dishes(); track dish) {
      <button class="dish" (click)="add(dish)">
        {{ dish.name }}
      </button>
    }
    <ul>
      @for (line of lines(); track line.name) {
        <li>{{ line.name }} x {{ line.count }}</li>
      }
    </ul>
    <output>{{ total() }} yen</output>
    <button class="send" [disabled]="empty()" (click)="send()">
      Send
    </button>
  `,
})
export class OrderPad {
  dishes = input<readonly Dish[]>([]);
  ordered = output<Order>();

  #fee = inject(DELIVERY);
  #portions = signal<ReadonlyMap<Dish, number>>(new Map());

  empty = computed(() => this.#portions().size === 0);
  lines = computed(() =>
    [...this.#portions()].map(([{ name }, count]) => ({
      name,
      count,
    })),
  );
  total = computed(() => {
    let food = 0;
    for (const [dish, count] of this.#portions()) {
      food += dish.yen * count;
    }
    return this.empty() ? 0 : food + 500;
  });

  add(dish: Dish): void {
    this.#portions.update((old) =>
      new Map(old).set(dish, (old.get(dish) ?? 0) + 1),
    );
  }

  send(): void {
    this.ordered.emit({
      lines: this.lines(),
      total: this.total(),
    });
    this.#portions.set(new Map());
  }
}
