import { Component, computed, signal } from '@angular/core';

@Component({
  selector: 'app-basket',
  template: `
    <button (click)="invite(5)">Invite 5</button>
    <output>{{ total() }} yen</output>
    @if (notice(); as text) {
      <p class="notice">{{ text }}</p>
    }
  `,
})
export class Basket {
  #guests = signal(0);

  guests = this.#guests.asReadonly();
  total = computed(() => this.guests() * 980);
  notice = computed(() =>
    this.guests() >= 10 ? 'Free delivery' : undefined,
  );

  invite(count: number): void {
    this.#guests.update((guests) => guests + count);
  }
}
