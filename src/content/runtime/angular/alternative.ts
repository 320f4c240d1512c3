// @answer publishes the count through computed
import { Component, computed, type Signal, signal } from '@angular/core';

@Component({
  selector: 'app-basket',
  template: `
    <button (click)="invite(5)">Invite 5</button>
    <output>{{ total() }} yen</output>
    @if (notice()) {
      <strong class="notice">{{ notice() }}</strong>
    }
  `,
})
export class Basket {
  private readonly count = signal(0);
  readonly guests = computed(() => this.count());
  readonly total = computed(() => 980 * this.count());
  readonly notice: Signal<string | undefined> = computed(() => {
    if (this.count() < 10) return undefined;
    return 'Free delivery';
  });

  invite(count: number) {
    this.count.set(this.count() + count);
  }
}

// @answer written from the task alone
import { Component, computed, signal } from '@angular/core';

@Component({
  selector: 'app-basket',
  template: `
    <button (click)="invite(5)">Invite 5</button>
    <output>{{ total() }} yen</output>
    @if (notice()) {
      <div class="notice">{{ notice() }}</div>
    }
  `,
})
export class Basket {
  readonly #count = signal(0);
  readonly guests = computed(() => this.#count());
  readonly total = computed(() => 980 * this.#count());
  readonly notice = computed(() => (this.#count() < 10 ? undefined : 'Free delivery'));
  invite(count: number) {
    this.#count.set(this.#count() + count);
  }
}
