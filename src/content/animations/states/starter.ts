import { Component, signal } from '@angular/core';

@Component({
  selector: 'app-dish',
  template: `
    <button (click)="toggle()">Toggle</button>
    <p class="card">Unagi</p>
  `,
  styles: 'p { padding: 1em; background: teal; color: white }',
})
export class Dish {
  stock = signal<'available' | 'soldOut'>('available');

  toggle(): void {
    this.stock.update((stock) =>
      stock === 'available' ? 'soldOut' : 'available',
    );
  }
}
