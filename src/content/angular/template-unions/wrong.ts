// @answer forgets that leftWith is optional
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
    @let current = order();
    @let stage = current.stage;
    @switch (stage) {
      @case (Stage.Cooking) {
        <p>Ready in {{ current.minutes }} min</p>
        <button (click)="cancelled.emit(current.id)">
          Cancel
        </button>
      }
      @case (Stage.OnTheWay) {
        <p>Van {{ current.van }} is on its way</p>
      }
      @case (Stage.Delivered) {
        <p>Left with {{ current.leftWith }}</p>
      }
      @default never;
    }
  `,
})
export class Tracker {
  Stage = Stage;
  order = input.required<Order>();
  cancelled = output<number>();
}

@Component({
  selector: 'app-demo',
  imports: [Tracker],
  template: `<app-tracker [order]="order" />`,
})
export class Demo {
  order: Order = { id: 1, stage: Stage.Cooking, minutes: 15 };
}

// @answer always offers to cancel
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
    @let current = order();
    <button (click)="cancelled.emit(current.id)">Cancel</button>
    @let stage = current.stage;
    @switch (stage) {
      @case (Stage.Cooking) {
        <p>Ready in {{ current.minutes }} min</p>
      }
      @case (Stage.OnTheWay) {
        <p>Van {{ current.van }} is on its way</p>
      }
      @case (Stage.Delivered) {
        @if (current.leftWith !== undefined) {
          <p>Left with {{ current.leftWith }}</p>
        } @else {
          <p>Delivered</p>
        }
      }
      @default never;
    }
  `,
})
export class Tracker {
  Stage = Stage;
  order = input.required<Order>();
  cancelled = output<number>();
}

@Component({
  selector: 'app-demo',
  imports: [Tracker],
  template: `<app-tracker [order]="order" />`,
})
export class Demo {
  order: Order = { id: 1, stage: Stage.Cooking, minutes: 15 };
}
