// @example first
import { Component } from '@angular/core';

@Component({
  selector: 'app-counter',
  template: `
    <p>{{ boxes }} boxes: {{ boxes * 980 }} yen</p>
    <button [disabled]="boxes >= 5" (click)="add()">
      One more
    </button>
  `,
})
export class Counter {
  boxes = 2;

  add(): void {
    this.boxes += 1;
  }
}
// @shows 2 boxes: 1960 yen One more

// @example blocks
import { Component } from '@angular/core';

interface Order {
  id: number;
  dish: string;
  note?: string;
}

@Component({
  selector: 'app-kitchen',
  template: `
    @for (order of orders; track order.id) {
      <p>
        <button (click)="serve(order)">Serve</button>
        {{ order.dish }}
        @if (order.note) {
          <b>{{ order.note.toUpperCase() }}</b>
        }
      </p>
    } @empty {
      <p>All served</p>
    }
  `,
})
export class Kitchen {
  orders: Order[] = [
    { id: 1, dish: 'Soba' },
    { id: 2, dish: 'Sushi', note: 'no wasabi' },
  ];

  serve(served: Order): void {
    this.orders = this.orders.filter((o) => o !== served);
  }
}
// @shows Serve Soba Serve Sushi NO WASABI

// @example mistakes
import { Component } from '@angular/core';

@Component({
  selector: 'app-counter',
  template: `
    <p>{{ boxs }}</p>
// @error 2551 10-14
// @en Property 'boxs' does not exist on type 'Counter'. Did you mean 'boxes'?
// @ja プロパティ 'boxs' は型 'Counter' に存在していません。'boxes' ですか?
    <p>{{ note.length }}</p>
// @error 2532 15-21
// @en Object is possibly 'undefined'.
// @ja オブジェクトは 'undefined' である可能性があります。
    <button (click)="add('2')">Two more</button>
// @error 2345 25-28
// @en Argument of type 'string' is not assignable to parameter of type 'number'.
// @ja 型 'string' の引数を型 'number' のパラメーターに割り当てることはできません。
    <button [disable]="boxes === 0">Order</button>
// @error NG8002 12-35
// @en Can't bind to 'disable' since it isn't a known property of 'button'.
// @ja Can't bind to 'disable' since it isn't a known property of 'button'.
  `,
})
export class Counter {
  boxes = 0;
  note?: string;

  add(count: number): void {
    this.boxes += count;
  }
}
