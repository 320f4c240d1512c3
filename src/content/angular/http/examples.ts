// @example operators
import { filter, map, of } from 'rxjs';

const labels = of(900, 3200, 1200).pipe(
//    ^? const labels: Observable<string>
  filter((yen) => yen < 2000),
  map((yen) => `${yen} yen`),
);

labels.subscribe((label) => console.log(label));

const first: string = labels;
// @error 2322 6-11
// @en Type 'Observable<string>' is not assignable to type 'string'.
// @ja 型 'Observable<string>' を型 'string' に割り当てることはできません。
// @prints 900 yen
// @prints 1200 yen

// @example unchecked
import { HttpClient } from '@angular/common/http';
import { Component, inject } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';

interface Dish {
  name: string;
  yen: number;
}

@Component({
  selector: 'app-menu',
  template: `
    @if (dishes(); as loaded) {
      @for (dish of loaded; track dish.name) {
        <p>{{ dish.name }}: {{ dish.yen }} yen</p>
      }
    } @else {
      <p>Loading</p>
    }
  `,
})
export class Menu {
  private http = inject(HttpClient);
  dishes = toSignal(this.http.get<Dish[]>('menu.json'));
}
// @filename: menu.json
[
  { "name": "Soba", "price": 900 },
  { "name": "Unagi", "price": 3200 }
]
// @shows Soba: yen Unagi: yen

// @example checked
import { HttpClient } from '@angular/common/http';
import { Component, inject, signal } from '@angular/core';
import {
  toObservable,
  toSignal,
} from '@angular/core/rxjs-interop';
import { catchError, map, of, switchMap } from 'rxjs';
import { z } from 'zod';

const Dish = z.object({ name: z.string(), yen: z.number() });

@Component({
  selector: 'app-menu',
  template: `
    <button (click)="meal.set('lunch')">Lunch</button>
    <button (click)="meal.set('dinner')">Dinner</button>
    @let shown = dish();
    @if (shown === 'failed') {
      <p role="alert">Could not load</p>
    } @else if (shown) {
      <p>{{ shown.name }}: {{ shown.yen }} yen</p>
    }
  `,
})
export class Menu {
  private http = inject(HttpClient);
  meal = signal<'lunch' | 'dinner'>('lunch');
  dish = toSignal(
    toObservable(this.meal).pipe(
      switchMap((meal) =>
        this.http.get<unknown>(`${meal}.json`).pipe(
          map((reply) => Dish.parse(reply)),
          catchError(() => of('failed' as const)),
        ),
      ),
    ),
  );
}
// @filename: lunch.json
{ "name": "Soba", "yen": 900 }
// @shows LunchDinner Soba: 900 yen
