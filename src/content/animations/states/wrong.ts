// @answer also plays when the card first appears
import { animate, state, style, transition, trigger } from '@angular/animations';
import { Component, signal } from '@angular/core';

@Component({
  selector: 'app-dish',
  animations: [
    trigger('stock', [
      state('available', style({ opacity: 1 })),
      state('soldOut', style({ opacity: 0.4 })),
      transition('available => soldOut', animate('400ms ease-out')),
      transition('* => available', animate('150ms ease-in')),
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

// @answer has the faded look only in the transition
import { animate, state, style, transition, trigger } from '@angular/animations';
import { Component, signal } from '@angular/core';

@Component({
  selector: 'app-dish',
  animations: [
    trigger('stock', [
      state('available', style({ opacity: 1 })),
      transition('available => soldOut', animate('400ms ease-out', style({ opacity: 0.4 }))),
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

// @answer does without the package
import { Component, signal } from '@angular/core';

@Component({
  selector: 'app-dish',
  template: `
    <button (click)="toggle()">Toggle</button>
    <p class="card" [class.out]="stock() === 'soldOut'">Unagi</p>
  `,
  styles: `
    p {
      transition: opacity 150ms ease-in;
    }
    .out {
      opacity: 0.4;
      transition: opacity 400ms ease-out;
    }
  `,
})
export class Dish {
  stock = signal<'available' | 'soldOut'>('available');

  toggle(): void {
    this.stock.update((stock) => (stock === 'available' ? 'soldOut' : 'available'));
  }
}
