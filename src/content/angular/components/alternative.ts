// @answer sums a list of what was ordered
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
          <button [disabled]="dish.soldOut" (click)="ordered.push(dish)">Add</button>
        </li>
      }
    </ul>
    <p>{{ summary() }}</p>
  `,
})
export class Menu {
  dishes: Dish[] = [
    { id: 1, name: 'Soba', yen: 900, soldOut: false },
    { id: 2, name: 'Unagi', yen: 3200, soldOut: true },
  ];
  protected readonly ordered: Dish[] = [];

  protected summary() {
    const sum = this.ordered.reduce((yen, dish) => yen + dish.yen, 0);
    return sum ? `Total: ${sum} yen` : 'Nothing ordered yet';
  }
}

// @answer written from the task alone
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
          <button [disabled]="dish.soldOut" (click)="sum = sum + dish.yen">Add</button>
        </li>
      }
    </ul>
    <p>{{ sum ? 'Total: ' + sum + ' yen' : 'Nothing ordered yet' }}</p>
  `,
})
export class Menu {
  protected sum = 0;
  dishes: Dish[] = [
    { id: 1, name: 'Soba', yen: 900, soldOut: false },
    { id: 2, name: 'Unagi', yen: 3200, soldOut: true },
  ];
}
