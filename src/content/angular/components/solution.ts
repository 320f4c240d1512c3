import { Component } from '@angular/core';

interface Dish {
  id: number;
  name: string;
  yen: number;
  soldOut: boolean;
}

@Component({
  selector: 'app-menu',
  template: `
    <ul>
      @for (dish of dishes; track dish.id) {
        <li>
          <span>{{ dish.name }}: {{ dish.yen }} yen</span>
          <button [disabled]="dish.soldOut" (click)="add(dish)">
            Add
          </button>
        </li>
      }
    </ul>
    @if (total === 0) {
      <p>Nothing ordered yet</p>
    } @else {
      <p>Total: {{ total }} yen</p>
    }
  `,
})
export class Menu {
  dishes: Dish[] = [
    { id: 1, name: 'Soba', yen: 900, soldOut: false },
    { id: 2, name: 'Unagi', yen: 3200, soldOut: true },
  ];
  total = 0;

  add(dish: Dish): void {
    this.total += dish.yen;
  }
}
