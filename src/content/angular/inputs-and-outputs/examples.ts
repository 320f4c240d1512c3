// @example card
import { Component, input, output, signal } from '@angular/core';

@Component({
  selector: 'app-dish-card',
  template: `
    <button (click)="ordered.emit(yen())">
      {{ name() }}: {{ yen() }} yen
    </button>
  `,
})
export class DishCard {
  name = input('Lunch box');
  yen = input.required<number>();
  ordered = output<number>();
}

@Component({
  selector: 'app-shop',
  imports: [DishCard],
  template: `
    <app-dish-card [yen]="1200" (ordered)="add($event)" />
    <app-dish-card
      name="Soba"
      [yen]="900"
      (ordered)="add($event)"
    />
    <p>Total: {{ total() }} yen</p>
  `,
})
export class Shop {
  total = signal(0);

  add(yen: number): void {
    this.total.update((total) => total + yen);
  }
}
// @shows Lunch box: 1200 yenSoba: 900 yen Total: 0 yen

// @example mistakes
import { Component, input, output } from '@angular/core';

@Component({ selector: 'app-dish-card', template: '' })
export class DishCard {
  yen = input.required<number>();
  ordered = output<number>();
}

@Component({
  selector: 'app-shop',
  imports: [DishCard],
  template: `
    <app-dish-card />
// @error NG8008 5-18
// @en Required input 'yen' from component DishCard must be specified.
// @ja Required input 'yen' from component DishCard must be specified.
    <app-dish-card yen="900" />
// @error 2322 19-22
// @en Type 'string' is not assignable to type 'number'.
// @ja 型 'string' を型 'number' に割り当てることはできません。
    <app-dish-card [yen]="900" (ordered)="note($event)" />
// @error 2345 47-53
// @en Argument of type 'number' is not assignable to parameter of type 'string'.
// @ja 型 'number' の引数を型 'string' のパラメーターに割り当てることはできません。
  `,
})
export class Shop {
  note(name: string): void {
    console.log(name);
  }
}

// @example model
import { Component, model, signal } from '@angular/core';

@Component({
  selector: 'app-toggle',
  template: `
    <button (click)="on.set(!on())">
      {{ on() ? 'On' : 'Off' }}
    </button>
  `,
})
export class Toggle {
  on = model(false);
}

@Component({
  selector: 'app-options',
  imports: [Toggle],
  template: `
    Wasabi: <app-toggle [(on)]="wasabi" />
    <p>Sushi {{ wasabi() ? 'with' : 'without' }} wasabi</p>
    <button (click)="wasabi.set(true)">Reset</button>
  `,
})
export class Options {
  wasabi = signal(true);
}
// @shows Wasabi: On Sushi with wasabi Reset
