// @answer uses seconds, a wildcard and one state
import { animate, state, style, transition, trigger } from '@angular/animations';
import { Component, signal } from '@angular/core';

@Component({
  selector: 'app-dish',
  animations: [
    trigger('stock', [
      state('soldOut', style({ opacity: 0.4 })),
      transition('* => soldOut', animate('0.4s ease-out')),
      transition('soldOut => available', animate('150ms ease-in')),
    ]),
  ],
  template: `
    <button (click)="toggle()">Toggle</button>
    <p class="card" [@stock]="stock()">Unagi</p>
  `,
  styles: 'p { padding: 1em; background: teal; color: white }',
})
export class Dish {
  stock = signal<'available' | 'soldOut'>('available');

  toggle(): void {
    this.stock.update((stock) => (stock === 'available' ? 'soldOut' : 'available'));
  }
}

// @answer written from the task alone
import { Component, signal } from '@angular/core';
import { animate, state, style, transition, trigger } from '@angular/animations';

@Component({
  selector: 'app-dish',
  animations: [
    trigger('stock', [
      state('soldOut', style({ opacity: 0.4 })),
      transition('available => soldOut', animate('0.4s ease-out')),
      transition('soldOut => available', animate('0.15s ease-in')),
    ]),
  ],
  template: `
    <button (click)="toggle()">Toggle</button>
    <p class="card" [@stock]="stock()">Unagi</p>
  `,
  styles: 'p { padding: 1em; background: teal; color: white }',
})
export class Dish {
  stock = signal<'available' | 'soldOut'>('available');

  toggle(): void {
    this.stock.update((stock) => (stock === 'available' ? 'soldOut' : 'available'));
  }
}
