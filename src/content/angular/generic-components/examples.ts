// @example choices
import { Component, input, output, signal } from '@angular/core';

@Component({
  selector: 'app-choices',
  template: `
    @for (item of items(); track item) {
      <button (click)="picked.emit(item)">
        {{ item.name }}
      </button>
    }
  `,
})
export class Choices<T extends { name: string }> {
  items = input.required<readonly T[]>();
  picked = output<T>();
}

@Component({
  selector: 'app-shop',
  imports: [Choices],
  template: `
    <app-choices
      [items]="dishes"
      (picked)="yen.set($event.yen)"
    />
    <p>{{ yen() }} yen</p>
    <app-choices
      [items]="wards"
      (picked)="minutes.set($event.minutes)"
    />
    <p>{{ minutes() }} minutes</p>
  `,
})
export class Shop {
  dishes = [
    { name: 'Soba', yen: 900 },
    { name: 'Unagi', yen: 3200 },
  ];
  wards = [
    { name: 'Minato', minutes: 20 },
    { name: 'Nerima', minutes: 55 },
  ];
  yen = signal(0);
  minutes = signal(0);
}
// @shows SobaUnagi 0 yen MinatoNerima 0 minutes

// @example mistakes
import { Component, input, output } from '@angular/core';

@Component({
  selector: 'app-choices',
  template: `
    @for (item of items(); track item) {
      {{ item.yen }}
// @error 2339 14-17
// @en Property 'yen' does not exist on type 'T'.
// @ja プロパティ 'yen' は型 'T' に存在しません。
    }
  `,
})
export class Choices<T extends { name: string }> {
  items = input.required<readonly T[]>();
  picked = output<T>();
}

@Component({
  selector: 'app-shop',
  imports: [Choices],
  template: `
    <app-choices [items]="[10, 20]" />
// @error 2322 27-29
// @en Type 'number' is not assignable to type '{ name: string; }'.
// @ja 型 'number' を型 '{ name: string; }' に割り当てることはできません。
// @error 2322 31-33
// @en Type 'number' is not assignable to type '{ name: string; }'.
// @ja 型 'number' を型 '{ name: string; }' に割り当てることはできません。
    <app-choices [items]="wards" (picked)="buy($event)" />
// @error 2345 47-53
// @en Argument of type '{ name: string; minutes: number; }' is not assignable to parameter of type '{ name: string; yen: number; }'.
// @en   Property 'yen' is missing in type '{ name: string; minutes: number; }' but required in type '{ name: string; yen: number; }'.
// @ja 型 '{ name: string; minutes: number; }' の引数を型 '{ name: string; yen: number; }' のパラメーターに割り当てることはできません。
// @ja   プロパティ 'yen' は型 '{ name: string; minutes: number; }' にありませんが、型 '{ name: string; yen: number; }' では必須です。
  `,
})
export class Shop {
  wards = [{ name: 'Minato', minutes: 20 }];

  buy(dish: { name: string; yen: number }): void {
    console.log(dish.yen);
  }
}
