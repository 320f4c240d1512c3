import { Component, signal } from '@angular/core';

@Component({
  selector: 'app-cart',
  template: `
    <button class="less" (click)="add(-1)">Less</button>
    <button class="more" (click)="add(1)">More</button>
    <p class="badge">{{ count() }}</p>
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
