// @answer works out the offsets from the times
import { animate, keyframes, style, transition, trigger } from '@angular/animations';
import { Component, signal } from '@angular/core';

const at = (ms: number, size: number) => style({ transform: `scale(${size})`, offset: ms / 500 });
const pop = keyframes([at(0, 1), at(100, 1.5), at(350, 0.9), at(500, 1)]);

@Component({
  selector: 'app-cart',
  animations: [trigger('pop', [transition(':increment', animate('0.5s', pop))])],
  template: `
    <button class="less" (click)="add(-1)">Less</button>
    <button class="more" (click)="add(1)">More</button>
    <p class="badge" [@pop]="count()">{{ count() }}</p>
  `,
  styles: `
    p {
      width: 2em;
      margin: 1em;
      border-radius: 1em;
    }
    p {
      background: teal;
      color: white;
      text-align: center;
    }
  `,
})
export class Cart {
  count = signal(3);

  add(change: number): void {
    this.count.update((count) => count + change);
  }
}

// @answer written from the task alone
import { Component, signal } from '@angular/core';
import { animate, keyframes, style, transition, trigger } from '@angular/animations';

const at = (ms: number, size: number) => style({ transform: `scale(${size})`, offset: ms / 500 });

@Component({
  selector: 'app-cart',
  animations: [
    trigger('pop', [
      transition(':increment', [
        animate('500ms', keyframes([at(0, 1), at(100, 1.5), at(350, 0.9), at(500, 1)])),
      ]),
    ]),
  ],
  template: `
    <button class="less" (click)="add(-1)">Less</button>
    <button class="more" (click)="add(1)">More</button>
    <p class="badge" [@pop]="count()">{{ count() }}</p>
  `,
  styles: `
    p {
      width: 2em;
      margin: 1em;
      border-radius: 1em;
    }
    p {
      background: teal;
      color: white;
      text-align: center;
    }
  `,
})
export class Cart {
  count = signal(3);

  add(change: number): void {
    this.count.update((count) => count + change);
  }
}
