// @example state
import { Component, computed, signal } from '@angular/core';

@Component({
  selector: 'app-party',
  template: `
    <button (click)="invite()">Invite 5</button>
    <button (click)="guests.set(10)">Reset</button>
    <p>{{ guests() }} guests: {{ total() }} yen</p>
    <p>Stale: {{ stale }} yen</p>
  `,
})
export class Party {
  guests = signal(10);
  total = computed(() => this.guests() * 980);
  stale = this.guests() * 980;

  invite(): void {
    this.guests.update((count) => count + 5);
  }
}
// @shows Invite 5Reset 10 guests: 9800 yen Stale: 9800 yen

// @example types
import { computed, signal } from '@angular/core';

const guests = signal(10);
//    ^? const guests: WritableSignal<number>
const total = computed(() => guests() * 980);
//    ^? const total: Signal<number>

guests.set('12');
// @error 2345 11-15
// @en Argument of type 'string' is not assignable to parameter of type 'number'.
// @ja 型 'string' の引数を型 'number' のパラメーターに割り当てることはできません。
total.set(0);
// @error 2339 6-9
// @en Property 'set' does not exist on type 'Signal<number>'.
// @ja プロパティ 'set' は型 'Signal<number>' に存在しません。

// @example arrays
import { Component, computed, signal } from '@angular/core';

@Component({
  selector: 'app-tray',
  template: `
    <button (click)="push()">Push</button>
    <button (click)="replace()">Replace</button>
    <p>Dishes: {{ count() }}</p>
  `,
})
export class Tray {
  dishes = signal<string[]>([]);
  count = computed(() => this.dishes().length);

  push(): void {
    this.dishes().push('Soba');
  }

  replace(): void {
    this.dishes.update((dishes) => [...dishes, 'Soba']);
  }
}
// @shows PushReplace Dishes: 0

// @example narrowing
import { Component, signal } from '@angular/core';

interface Receipt {
  id: number;
}

@Component({
  selector: 'app-till',
  template: `
    @if (receipt()) {
      <p>Order {{ receipt().id }}</p>
// @error 2532 28-30
// @en Object is possibly 'undefined'.
// @ja オブジェクトは 'undefined' である可能性があります。
    }
    @if (receipt(); as paid) {
      <p>Order {{ paid.id }}</p>
    }
  `,
})
export class Till {
  receipt = signal<Receipt | undefined>(undefined);
}
