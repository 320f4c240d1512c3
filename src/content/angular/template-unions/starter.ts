import { Component, input } from '@angular/core';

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
  template: ``,
})
export class Tracker {
  order = input.required<Order>();
}

@Component({
  selector: 'app-demo',
  imports: [Tracker],
  template: `<app-tracker [order]="order" />`,
})
export class Demo {
  order: Order = { id: 1, stage: Stage.Cooking, minutes: 15 };
}
