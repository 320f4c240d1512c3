// @example fails
import { Component } from '@angular/core';

@Component({
  selector: 'app-menu',
  template: `
    @for (dish of dishes) {
// @error NG5002 4-27
// @en @for loop must have a "track" expression
// @ja @for loop must have a "track" expression
      <p>{{ dish }}</p>
    }
  `,
})
export class Menu {
  readonly dishes = ['Bento', 'Sushi'];
}

// @example fixed
import { Component } from '@angular/core';

@Component({
  selector: 'app-menu',
  template: `
    @for (dish of dishes; track dish) {
      <p>{{ dish }}</p>
    }
  `,
})
export class Menu {
  readonly dishes = ['Bento', 'Sushi'];
}
// @shows Bento Sushi
