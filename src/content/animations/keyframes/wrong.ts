// @answer leaves the offsets out
import {
  animate,
  keyframes,
  style,
  transition,
  trigger,
} from '@angular/animations';
import { Component, signal } from '@angular/core';

const pop = keyframes([
  style({ transform: 'scale(1)' }),
  style({ transform: 'scale(1.5)' }),
  style({ transform: 'scale(0.9)' }),
  style({ transform: 'scale(1)' }),
]);

@Component({
  selector: 'app-cart',
  animations: [
    trigger('pop', [transition(':increment', animate(500, pop))]),
  ],
  template: `
    <button class="less" (click)="add(-1)">Less</button>
    <button class="more" (click)="add(1)">More</button>
    <p class="badge" [@pop]="count()">{{ count() }}</p>
  `,
  styles: `
    p { width: 2em; margin: 1em; border-radius: 1em }
    p { background: teal; color: white; text-align: center }
  `,
})
export class Cart {
  count = signal(3);

  add(change: number): void {
    this.count.update((count) => count + change);
  }
}

// @answer plays on every change
import {
  animate,
  keyframes,
  style,
  transition,
  trigger,
} from '@angular/animations';
import { Component, signal } from '@angular/core';

const pop = keyframes([
  style({ transform: 'scale(1)', offset: 0 }),
  style({ transform: 'scale(1.5)', offset: 0.2 }),
  style({ transform: 'scale(0.9)', offset: 0.7 }),
  style({ transform: 'scale(1)', offset: 1 }),
]);

@Component({
  selector: 'app-cart',
  animations: [
    trigger('pop', [transition('* => *', animate(500, pop))]),
  ],
  template: `
    <button class="less" (click)="add(-1)">Less</button>
    <button class="more" (click)="add(1)">More</button>
    <p class="badge" [@pop]="count()">{{ count() }}</p>
  `,
  styles: `
    p { width: 2em; margin: 1em; border-radius: 1em }
    p { background: teal; color: white; text-align: center }
  `,
})
export class Cart {
  count = signal(3);

  add(change: number): void {
    this.count.update((count) => count + change);
  }
}
