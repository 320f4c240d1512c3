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
