// @answer trusts the type argument
import { HttpClient } from '@angular/common/http';
import { Component, inject, signal } from '@angular/core';
import {
  toObservable,
  toSignal,
} from '@angular/core/rxjs-interop';
import { catchError, map, of, switchMap } from 'rxjs';
import { z } from 'zod';

const Dishes = z.array(z.object({ name: z.string() }));

@Component({
  selector: 'app-specials',
  template: `
    <button (click)="clicks.set(clicks() + 1)">Reload</button>
    @let shown = dishes();
    @if (shown === 'failed') {
      <p role="alert">Could not load</p>
    } @else {
      <ul>
        @for (dish of shown; track $index) {
          <li>{{ dish.name }}</li>
        }
      </ul>
    }
  `,
})
export class Specials {
  #http = inject(HttpClient);
  clicks = signal(0);
  dishes = toSignal(
    toObservable(this.clicks).pipe(
      switchMap(() =>
        this.#http.get<z.infer<typeof Dishes>>('specials.json').pipe(
          catchError(() => of('failed' as const)),
        ),
      ),
    ),
  );
}
// @filename: specials.json
[{ "name": "Soba" }, { "name": "Unagi" }]

// @answer catches on the outer pipe
import { HttpClient } from '@angular/common/http';
import { Component, inject, signal } from '@angular/core';
import {
  toObservable,
  toSignal,
} from '@angular/core/rxjs-interop';
import { catchError, map, of, switchMap } from 'rxjs';
import { z } from 'zod';

const Dishes = z.array(z.object({ name: z.string() }));

@Component({
  selector: 'app-specials',
  template: `
    <button (click)="clicks.set(clicks() + 1)">Reload</button>
    @let shown = dishes();
    @if (shown === 'failed') {
      <p role="alert">Could not load</p>
    } @else {
      <ul>
        @for (dish of shown; track $index) {
          <li>{{ dish.name }}</li>
        }
      </ul>
    }
  `,
})
export class Specials {
  #http = inject(HttpClient);
  clicks = signal(0);
  dishes = toSignal(
    toObservable(this.clicks).pipe(
      switchMap(() =>
        this.#http.get<unknown>('specials.json').pipe(
          map((reply) => Dishes.parse(reply)),
        ),
      ),
      catchError(() => of('failed' as const)),
    ),
  );
}
// @filename: specials.json
[{ "name": "Soba" }, { "name": "Unagi" }]
