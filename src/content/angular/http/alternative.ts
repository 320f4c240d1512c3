// @answer awaits the request in a method
import { HttpClient } from '@angular/common/http';
import { Component, inject, signal } from '@angular/core';
import { firstValueFrom } from 'rxjs';
import { z } from 'zod';

const Dishes = z.array(z.object({ name: z.string() }));

@Component({
  selector: 'app-specials',
  template: `
    <button (click)="load()">Reload</button>
    @for (name of names(); track name) {
      <li>{{ name }}</li>
    }
    @if (failed()) {
      <div role="alert">Could not load</div>
    }
  `,
})
export class Specials {
  private readonly http = inject(HttpClient);
  readonly names = signal<string[]>([]);
  readonly failed = signal(false);

  constructor() {
    void this.load();
  }

  async load() {
    try {
      const reply = await firstValueFrom(this.http.get('/specials.json'));
      this.names.set(Dishes.parse(reply).map(({ name }) => name));
      this.failed.set(false);
    } catch {
      this.names.set([]);
      this.failed.set(true);
    }
  }
}
// @filename: specials.json
[{ "name": "Soba" }, { "name": "Unagi" }]

// @answer written from the task alone
import { Component, inject, signal } from '@angular/core';
import { HttpClient } from '@angular/common/http';
import { firstValueFrom } from 'rxjs';
import { z } from 'zod';

const Dishes = z.array(z.object({ name: z.string() }));

@Component({
  selector: 'app-specials',
  template: `
    <button (click)="load()">Reload</button>
    <ul>
      @for (dish of dishes(); track $index) {
        <li>{{ dish.name }}</li>
      }
    </ul>
    @if (dishes() === null) {
      <p role="alert">Could not load</p>
    }
  `,
})
export class Specials {
  private http = inject(HttpClient);
  dishes = signal<z.infer<typeof Dishes> | null>([]);
  constructor() {
    void this.load();
  }
  async load() {
    try {
      const reply = await firstValueFrom(this.http.get<unknown>('specials.json'));
      this.dishes.set(Dishes.parse(reply));
    } catch {
      this.dishes.set(null);
    }
  }
}
// @filename: specials.json
[{ "name": "Soba" }, { "name": "Unagi" }]
