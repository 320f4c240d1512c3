// @answer works out the text in the class
import { Component, computed, input, output } from '@angular/core';

export enum Stage {
  Cooking,
  OnTheWay,
  Delivered,
}

export type Order = { id: number } & (
  | { stage: Stage.Cooking; minutes: number }
  | { stage: Stage.OnTheWay; van: number }
  | { stage: Stage.Delivered; leftWith?: string }
);

@Component({
  selector: 'app-tracker',
  template: `
    <p>{{ text() }}</p>
    @if (cooking()) {
      <button (click)="cancelled.emit(order().id)">Cancel</button>
    }
  `,
})
export class Tracker {
  readonly order = input.required<Order>();
  readonly cancelled = output<number>();
  protected readonly cooking = computed(() => this.order().stage === Stage.Cooking);
  protected readonly text = computed(() => {
    const order = this.order();
    if (order.stage === Stage.Cooking) return `Ready in ${order.minutes} min`;
    if (order.stage === Stage.OnTheWay) return `Van ${order.van} is on its way`;
    return order.leftWith ? `Left with ${order.leftWith}` : 'Delivered';
  });
}

// @answer written from the task alone
import { Component, input, output } from '@angular/core';

export enum Stage {
  Cooking,
  OnTheWay,
  Delivered,
}

export type Order = { id: number } & (
  | { stage: Stage.Cooking; minutes: number }
  | { stage: Stage.OnTheWay; van: number }
  | { stage: Stage.Delivered; leftWith?: string }
);

@Component({
  selector: 'app-tracker',
  template: `
    @let o = order();
    @if (o.stage === Stage.Cooking) {
      <p>Ready in {{ o.minutes }} min</p>
      <button (click)="cancelled.emit(o.id)">Cancel</button>
    } @else if (o.stage === Stage.OnTheWay) {
      <p>Van {{ o.van }} is on its way</p>
    } @else {
      <p>{{ o.leftWith ? 'Left with ' + o.leftWith : 'Delivered' }}</p>
    }
  `,
})
export class Tracker {
  protected readonly Stage = Stage;
  order = input.required<Order>();
  cancelled = output<Order['id']>();
}

@Component({
  selector: 'app-demo',
  imports: [Tracker],
  template: `<app-tracker [order]="order" />`,
})
export class Demo {
  order: Order = { id: 1, stage: Stage.Cooking, minutes: 15 };
}
