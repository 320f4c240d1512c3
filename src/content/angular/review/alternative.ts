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
