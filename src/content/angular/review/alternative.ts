// @answer keeps a list of clicks
import { Component, inject, InjectionToken, input, output } from '@angular/core';

export interface Dish {
  name: string;
  yen: number;
}

export interface Order {
  lines: { name: string; count: number }[];
  total: number;
}

export const DELIVERY = new InjectionToken<(foodYen: number) => number>('DELIVERY', {
  factory: () => () => 500,
});

@Component({
  selector: 'app-order-pad',
  template: `
    @for (dish of dishes(); track dish.name) {
      <button class="dish" (click)="clicked.push(dish)">{{ dish.name }}</button>
    }
    @for (line of order.lines; track line.name) {
      <li>{{ line.name }} x {{ line.count }}</li>
    }
    <output>{{ order.total }} yen</output>
    <button class="send" [disabled]="!clicked.length" (click)="ordered.emit(order); clicked = []">
      Send
    </button>
  `,
})
export class OrderPad {
  readonly dishes = input.required<Dish[]>();
  readonly ordered = output<Order>();
  private readonly delivery = inject(DELIVERY);
  protected clicked: Dish[] = [];

  protected get order(): Order {
    const food = this.clicked.reduce((sum, dish) => sum + dish.yen, 0);
    return {
      lines: [...Map.groupBy(this.clicked, (dish) => dish.name)].map(([name, all]) => ({
        name,
        count: all.length,
      })),
      total: this.clicked.length ? food + this.delivery(food) : 0,
    };
  }
}

// @answer written from the task alone
import { Component, computed, inject, InjectionToken, input, output, signal } from '@angular/core';

export interface Dish {
  name: string;
  yen: number;
}

export interface Order {
  lines: { name: string; count: number }[];
  total: number;
}

export const DELIVERY = new InjectionToken<(foodYen: number) => number>('DELIVERY', {
  factory: () => () => 500,
});

@Component({
  selector: 'app-order-pad',
  template: `
    @for (dish of dishes(); track dish.name) {
      <button class="dish" (click)="add(dish)">{{ dish.name }}</button>
    }
    <ul>
      @for (line of lines(); track line.name) {
        <li>{{ line.name }} x {{ line.count }}</li>
      }
    </ul>
    <output>{{ total() }} yen</output>
    <button class="send" [disabled]="!lines().length" (click)="send()">Send</button>
  `,
})
export class OrderPad {
  dishes = input<Dish[]>([]);
  ordered = output<Order>();
  private fee = inject(DELIVERY);
  private portions = signal<Dish[]>([]);
  lines = computed(() => {
    const counts = new Map<string, number>();
    for (const { name } of this.portions()) counts.set(name, (counts.get(name) ?? 0) + 1);
    return [...counts].map(([name, count]) => ({ name, count }));
  });
  total = computed(() => {
    const food = this.portions().reduce((sum, dish) => sum + dish.yen, 0);
    return this.portions().length ? food + this.fee(food) : 0;
  });
  add(dish: Dish) {
    this.portions.update((all) => [...all, dish]);
  }
  send() {
    this.ordered.emit({ lines: this.lines(), total: this.total() });
    this.portions.set([]);
  }
}
