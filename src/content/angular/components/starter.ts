import { Component } from '@angular/core';

interface Dish {
  id: number;
  name: string;
  yen: number;
  soldOut: boolean;
}

@Component({
  selector: 'app-menu',
  template: `<ul></ul>`,
})
export class Menu {
  dishes: Dish[] = [
    { id: 1, name: 'Soba', yen: 900, soldOut: false },
    { id: 2, name: 'Unagi', yen: 3200, soldOut: true },
  ];
}
